package dev.loupe.jsonpath;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import dev.loupe.testing.Documents;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/**
 * A write equals a model that finds the matches first, and then rewrites them from the inside out.
 */
class QueryWriteTest {
  private static final List<String> SEGMENTS =
      List.of(
          ".a",
          ".b",
          "[*]",
          "..a",
          "..*",
          "..[0]",
          "[0,0,-1]",
          "[1:]",
          "[::-1]",
          "['a','b','a']",
          "[?@.a]",
          "..[?@ > 0]",
          "[?length(@) > 1]",
          "[*,0]",
          "[?@ != $.a]");

  /** Its result shows how often it ran on a place, and what it saw inside. */
  @SuppressWarnings("UnnecessaryLambda") // A method reference would not tell update which overload.
  private static final UnaryOperator<Object> BOX = value -> Collections.singletonMap("box", value);

  private static final Object GONE = new Object();

  @Property(seed = "14", tries = 1500)
  void everyWriteEqualsTheModel(@ForAll long seed) {
    Random random = new Random(seed);
    Object document = Documents.object(random, 4);
    PathOptic first = query(random);
    PathOptic second = query(random);
    Object updated = model(document, first, BOX);
    for (Object root :
        List.of(
            document, Deep.<Object>freeze(document), JsonMapper.shared().valueToTree(document))) {
      String before = Json.write(root);
      assertSame(first.set(root, "x"), model(document, first, value -> "x"));
      assertSame(first.update(root, BOX), updated);
      assertSame(first.delete(root), model(document, first, value -> GONE));
      assertSame(Deep.omit(root, first), model(document, first, value -> GONE));
      assertSame(
          Optics.edit(root).update(first, BOX).delete(second).value(),
          model(updated, second, value -> GONE));
      assertSame(
          Optics.edit(root).update(first, BOX).update(second, BOX).value(),
          model(updated, second, BOX));
      assertThat(first.update(root, UnaryOperator.identity())).isSameAs(root);
      assertThat(Json.write(root)).isEqualTo(before);
    }
  }

  @Test
  void untouchedBranchesAreShared() {
    Map<String, Object> kept = map("n", list(1));
    Map<String, Object> root = map("kept", kept, "user", map("password", "s", "kept", kept));
    Map<String, Object> safe = Query.of("$..password").delete(root);
    assertThat(Query.of("$..kept").getAll(safe)).hasSize(2).allMatch(value -> value == kept);
  }

  @Test
  void aWriteCreatesNothingButLaterStepsMay() {
    Object root = json("{'items':[{'n':1},{'n':2}]}");
    assertThat(Query.of("$.missing.a").set(root, 1)).isSameAs(root);
    assertThat(Query.of("$.items[5]").set(root, 1)).isSameAs(root);
    assertThat(Query.of("$.items[?@.n > 1]").key("big").set(root, true))
        .isEqualTo(json("{'items':[{'n':1},{'n':2,'big':true}]}"));
  }

  @Test
  void everyOtherWriteTakesAQuery() {
    Object root = json("{'a':{'l':[1]},'b':{'l':[2]}}");
    PathOptic lists = Query.of("$..l");
    assertThat(lists.push(root, 0)).isEqualTo(json("{'a':{'l':[1,0]},'b':{'l':[2,0]}}"));
    assertThat(lists.insert(root, 0, 0)).isEqualTo(json("{'a':{'l':[0,1]},'b':{'l':[0,2]}}"));
    assertThat(lists.clear(root)).isEqualTo(json("{'a':{'l':[]},'b':{'l':[]}}"));
    assertThat(lists.setIfAbsent(root, 0)).isSameAs(root);
    assertThat(Query.of("$[?@.l[0] == 2]").merge(root, map("m", 1)))
        .isEqualTo(json("{'a':{'l':[1]},'b':{'l':[2],'m':1}}"));
    assertThat(Deep.pick(root, Query.of("$[?@.l[0] == 2].l"))).isEqualTo(json("{'b':{'l':[2]}}"));
  }

  @Test
  void aFailureTellsTheMatch() {
    Object root = json("{'a':[{'n':1},{'b':{'n':'x'}}]}");
    assertThat(refusalOf(() -> Query.of("$..n").update(root, v -> v + 1)).path())
        .isEqualTo("a[1].b.n");
  }

  private static PathOptic query(Random random) {
    return Query.of(
        "$"
            + Stream.generate(() -> Documents.oneOf(random, SEGMENTS))
                .limit(1 + random.nextInt(3))
                .collect(Collectors.joining()));
  }

  /** The suite of the RFC checks what {@code locate} finds. */
  private static Object model(Object document, PathOptic query, UnaryOperator<Object> change) {
    return rewritten(document, Optics.at(), new HashSet<>(query.locate(document)), change);
  }

  private static Object rewritten(
      Object value, PathOptic place, Set<PathOptic> matches, UnaryOperator<Object> change) {
    Object inner = value;
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, child) -> copy.put(key, rewritten(child, place.key(key), matches, change)));
      copy.values().removeIf(child -> child == GONE);
      inner = copy;
    } else if (value instanceof List<?> list) {
      inner =
          IntStream.range(0, list.size())
              .mapToObj(i -> rewritten(list.get(i), place.index(i), matches, change))
              .filter(child -> child != GONE)
              .toList();
    }
    return matches.contains(place) ? change.apply(inner) : inner;
  }

  private static void assertSame(Object actual, Object expected) {
    assertThat(Json.write(actual)).isEqualTo(Json.write(expected));
  }
}

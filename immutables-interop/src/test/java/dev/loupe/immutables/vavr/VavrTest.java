package dev.loupe.immutables.vavr;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.optic.Traversal;
import dev.loupe.testing.OpticLaws;
import dev.loupe.testing.Subject;
import io.vavr.collection.Array;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VavrTest extends OpticLaws {
  private record Stock(Map<Long, Integer> counts, Seq<Long> ids, SortedSet<String> tags) {}

  private static final Comparator<String> REVERSE = Comparator.reverseOrder();
  private static final List<Seq<Integer>> SEQUENCES =
      List.of(Vector.empty(), io.vavr.collection.List.empty(), Array.empty(), Queue.empty());

  @Override
  protected List<Subject<?, ?>> subjects() {
    List<Subject<?, ?>> all = new ArrayList<>();
    for (Seq<Integer> empty : SEQUENCES) {
      all.add(subject("[1]", n -> empty.appendAll(List.of(1, n, 3))));
      all.add(subject("*", n -> empty.appendAll(List.of(1, n, 3))));
    }
    for (Map<String, Integer> empty :
        List.<Map<String, Integer>>of(
            HashMap.empty(), LinkedHashMap.empty(), TreeMap.empty(REVERSE))) {
      all.add(subject("*", n -> empty.put("a", n).put("b", 1)));
      all.add(subject("new", n -> empty.put("a", n)));
    }
    all.add(subject("*", HashSet::of));
    all.add(subject("*", LinkedHashSet::of));
    all.add(subject("*", n -> TreeSet.of(n)));
    return all;
  }

  @Property(seed = "1")
  void aSequenceChangesAsAJdkListDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> before = random.ints(random.nextInt(8), 0, 5).boxed().toList();
    List<Integer> after = random.ints(random.nextInt(8), 0, 5).boxed().toList();
    for (Seq<Integer> empty : SEQUENCES) {
      Seq<Integer> patched = Patch.diff(before, after).apply(empty.appendAll(before));
      assertThat(patched.toString()).isEqualTo(empty.appendAll(after).toString());
    }
  }

  @Test
  void orderAndComparatorStay() {
    assertThat(
            Optics.edit(TreeMap.of(REVERSE, "a", 1, "b", 2))
                .set("c", 3)
                .delete("b")
                .value()
                .toString())
        .isEqualTo("TreeMap((c, 3), (a, 1))");
    assertThat(Optics.path("z").set(LinkedHashMap.of("z", 1, "a", 2), 3).toString())
        .isEqualTo("LinkedHashMap((z, 3), (a, 2))");
    assertThat(Optics.path("*").update(LinkedHashMap.of("z", 1, "a", 2), n -> n + 1).toString())
        .isEqualTo("LinkedHashMap((z, 2), (a, 3))");
    Traversal<Object, String> each = Optics.traversal("*", String.class);
    UnaryOperator<String> rename = s -> s.equals("b") ? "x" : s;
    assertThat(each.update(LinkedHashSet.of("b", "a"), rename).toString())
        .isEqualTo("LinkedHashSet(x, a)");
    assertThat(each.update(TreeSet.of(REVERSE, "b", "c"), rename).toString())
        .isEqualTo("TreeSet(x, c)");
    assertThat(Optics.path("*").update(HashSet.of(1, 2), n -> n + 1).toJavaSet())
        .containsOnly(2, 3);
  }

  @Test
  void aLinkedListSharesItsTail() {
    Seq<Integer> list = io.vavr.collection.List.of(1, 2, 3);
    assertThat((Object) Optics.path("[0]").set(list, 9).tail()).isSameAs(list.tail());
  }

  @Test
  void declaredTypesAreHonoured() {
    Stock none = new Stock(null, null, null);
    Stock stock =
        Optics.edit(none).set("counts.7", 1L).push("ids", 2).set("tags", List.of("b", "a")).value();
    assertThat(stock).isEqualTo(new Stock(HashMap.of(7L, 1), Vector.of(2L), TreeSet.of("a", "b")));
    assertRefused(() -> Optics.path("counts.7").set(stock, "many"), "String", "Integer");
    assertRefused(() -> Optics.path("counts.x").set(stock, 1), "Long");
    assertRefused(() -> Optics.path("ids").set(stock, Vector.of("a")), "String", "Long");
  }

  @Test
  void aKeyThatCannotBeComparedIsAbsentOrRefused() {
    assertThat(Optics.path("a").has(TreeMap.of(1, 1))).isFalse();
    assertRefused(
        () -> Optics.path("s").push(HashMap.of("s", TreeSet.of(1)), "a"), "cannot compare");
  }

  @Test
  void freezeAndThawKeepTheKind() {
    Map<String, Seq<Integer>> map = HashMap.of("a", Vector.of(1));
    assertThat((Object) Deep.freeze(map)).isSameAs(map);
    assertThat((Object) Deep.thaw(map)).isSameAs(map);
  }

  private static Subject<Object, Integer> subject(String path, Function<Integer, Object> source) {
    return Subject.of(
        Optics.traversal(path, Integer.class),
        random -> source.apply(random.nextInt()),
        Random::nextInt);
  }
}

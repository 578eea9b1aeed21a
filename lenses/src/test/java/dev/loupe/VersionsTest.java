package dev.loupe;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PVector;

/** Two versions of one frozen container are compared by what they do not share. */
class VersionsTest {
  record Seat(int row) {}

  record Hall(PVector<Seat> list, PMap<String, PVector<Seat>> map, PSet<Seat> set) {}

  @Property(seed = "12", tries = 60)
  void aDiffAndEqualityOfVersionsAgreeWithThoseOfCopies(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 70 + random.nextInt(3_000);
    List<Integer> numbers = IntStream.range(0, size).boxed().toList();
    Object before =
        Deep.freeze(
            Map.of(
                "list",
                numbers,
                "set",
                new LinkedHashSet<>(numbers),
                "map",
                numbers.stream().collect(Collectors.toMap(i -> "k" + i, i -> i))));
    Object after = before;
    int writes = random.nextInt(6);
    for (int i = 0; i < writes; i++) {
      int at = random.nextInt(size - 10);
      Object value = random.nextBoolean() ? (Object) (long) at : -at;
      after =
          switch (random.nextInt(7)) {
            case 0 -> Optics.at("list", at).set(after, value);
            case 1 -> Optics.at("list", at).delete(after);
            case 2 -> Optics.at("list").insert(after, value, at);
            case 3 -> Optics.at("map", "k" + at).set(after, value);
            case 4 -> Optics.at("map", "k" + at).delete(after);
            case 5 -> Optics.at("map", "new" + at).set(after, value);
            default -> Optics.at("set").first(n -> n.equals(at)).set(after, value);
          };
    }
    Patch patch = Patch.diff(before, after);
    assertThat(Deep.equal(Deep.thaw(patch.apply(before)), Deep.thaw(after))).isTrue();
    assertThat(patch.toList().size()).isLessThanOrEqualTo(writes);
    assertThat(Deep.equal(before, after))
        .isEqualTo(Deep.equal(Deep.thaw(before), Deep.thaw(after)));
  }

  @Test
  void whatANewVersionAddsIsStillChecked() {
    List<Seat> seats = IntStream.range(0, 500).mapToObj(Seat::new).toList();
    Map<String, List<Seat>> rows =
        seats.stream().collect(Collectors.toMap(s -> "r" + s.row(), s -> seats));
    @SuppressWarnings("unchecked")
    PMap<String, PVector<Seat>> frozen = (PMap<String, PVector<Seat>>) (Object) Deep.freeze(rows);
    Hall hall = new Hall(Deep.freeze(seats), frozen, Deep.freeze(new HashSet<>(seats)));
    assertRefused(
        () -> Optics.path("list").update(hall, (PVector<Object> l) -> l.minus(0).plus(250, "x")),
        "in [250]",
        "found String");
    assertRefused(
        () -> Optics.path("set").update(hall, (PSet<Object> s) -> s.plus("x")), "found String");
    assertRefused(
        () ->
            Optics.path("map")
                .update(
                    hall,
                    (PMap<Object, PVector<Object>> m) -> m.plus("r7", m.get("r7").with(3, "x"))),
        "in r7[3]");
    Hall converted =
        Optics.path("list").update(hall, (PVector<Object> l) -> l.plus(Map.of("row", -1)));
    assertThat(converted.list()).hasSize(501).endsWith(new Seat(-1));
  }

  @Test
  void pickingFewOfManyKeepsTheirOrder() {
    Map<String, Object> rows = new LinkedHashMap<>();
    IntStream.range(0, 500)
        .forEach(i -> rows.put("r" + (i * 7 % 500), new TreeMap<>(Map.of("a", i, "b", i))));
    assertThat(Deep.pick(Deep.freeze(rows), "r1", "r14.a", "r7.b"))
        .hasToString(Deep.pick(rows, "r1", "r14.a", "r7.b").toString());
    List<Object> list = List.copyOf(rows.values());
    assertThat(Deep.pick(Deep.freeze(list), "[400].a", "[3].b"))
        .containsExactly(Map.of("b", 3), Map.of("a", 400));
  }
}

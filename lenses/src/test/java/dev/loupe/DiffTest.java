package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Tier;
import dev.loupe.testing.Documents;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DiffTest {
  @Property(seed = "71", tries = 2000)
  void aDiffOfDocumentsAppliesAndInverts(@ForAll long seed) {
    Random random = new Random(seed);
    assertRoundTrip(Documents.value(random, 3), Documents.value(random, 3));
    assertRoundTrip(Deep.freeze(Documents.object(random, 4)), Documents.object(random, 4));
  }

  @Property(seed = "72", tries = 500)
  void aDiffOfRecordsAppliesAndInverts(@ForAll long seed) {
    Random random = new Random(seed);
    assertRoundTrip(Model.shop(random), Model.shop(random));
  }

  @Property(seed = "73", tries = 1000)
  void oneChangeToAListIsOneOperation(@ForAll long seed) {
    Random random = new Random(seed);
    List<Object> shorter =
        Stream.generate(() -> (Object) map("n", random.nextInt(3)))
            .limit(random.nextInt(40))
            .toList();
    int at = random.nextInt(shorter.size() + 1);
    List<Object> longer = Optics.at().insert(shorter, map("n", random.nextInt(3)), at);
    for (List<Object> other : List.of(longer, Deep.thaw(longer))) {
      assertThat(Patch.diff(shorter, other).toList())
          .extracting(operation -> operation.get("op"))
          .containsExactly("add");
      assertThat(Patch.diff(other, shorter).toList())
          .extracting(operation -> operation.get("op"))
          .containsExactly("remove");
      assertThat(Patch.diff(longer, Optics.at(at, "n").set(other, 9)))
          .hasToString("[replace \"/" + at + "/n\"]");
      assertRoundTrip(shorter, other);
    }
  }

  @Test
  void changesFarApartStayShort() {
    List<Integer> before = IntStream.range(0, 100).boxed().toList();
    List<Integer> after =
        Optics.edit(before)
            .delete("80")
            .delete("80")
            .set("50", -1)
            .insert("", -2, 10)
            .insert("", -3, 10)
            .value();
    assertThat(Patch.diff(before, after))
        .hasToString("[add \"/10\", add \"/11\", replace \"/52\", remove \"/82\", remove \"/82\"]");
  }

  @Test
  void aSharedBranchIsNeverEntered() {
    List<Object> cyclic = list();
    cyclic.add(cyclic);
    assertThat(Patch.diff(map("a", 1, "c", cyclic), map("a", 2, "c", cyclic)))
        .hasToString("[replace \"/a\"]");
  }

  @Test
  void numbersCompareByValueAndDigitKeysAreKeys() {
    assertThat(Patch.diff(map("n", 1, "s", Set.of(1)), map("s", Set.of(1L), "n", 1.0)).isEmpty())
        .isTrue();
    assertThat(Patch.diff(map("0", "a", "1", "b"), map("1", "b", "a/~", 1)))
        .hasToString("[remove \"/0\", add \"/a~1~0\"]");
  }

  @Test
  void keysKeepTheirTypes() {
    List<Map<?, ?>> maps =
        List.of(
            Map.of(),
            Map.of(1, "a"),
            Map.of(2, "b"),
            Map.of("1", "a"),
            Map.of(1, "a", "1", "b"),
            Map.of(Tier.GOLD, 1),
            Map.of(LocalDate.EPOCH, 1),
            Collections.singletonMap(null, 1));
    for (Map<?, ?> a : maps) {
      for (Map<?, ?> b : maps) {
        assertThat(Patch.diff(map("m", a), map("m", b)).apply(map("m", a))).isEqualTo(map("m", b));
      }
    }
  }

  @Test
  @Tag("heavy")
  void longUnrelatedListsDiffInASmallHeap() {
    List<String> a = IntStream.range(0, 100_000).mapToObj(i -> "a" + i).toList();
    List<String> b = IntStream.range(0, 90_000).mapToObj(i -> "b" + i).toList();
    assertThat(Patch.diff(a, b).apply(a)).isEqualTo(b);
  }

  private static void assertRoundTrip(Object a, Object b) {
    Patch patch = Patch.diff(a, b);
    assertThat(patch.apply(a)).isEqualTo(b);
    assertThat(Patch.from(patch.toList()).apply(a)).isEqualTo(b);
    assertThat(patch.invert(a).apply(b)).isEqualTo(a);
  }

  @Test
  void aValueInsideTheOtherIsNoCycle() {
    for (Object inner : List.of(list(1), map("a", 1), Set.of(1))) {
      for (Object outer : List.of(list(inner), list(0, inner, 2), map("a", inner), Set.of(inner))) {
        assertThat(Deep.equal(inner, outer)).isFalse();
        assertThat(Patch.diff(inner, outer).apply(inner)).isEqualTo(outer);
        assertThat(Patch.diff(outer, inner).apply(outer)).isEqualTo(inner);
      }
    }
  }

  @Test
  void runsOfChangesAreFoundUpToTheLookahead() {
    List<Integer> before = IntStream.range(0, 60).boxed().toList();
    List<Integer> gap =
        IntStream.range(0, 61)
            .filter(i -> i < 10 || i >= 26)
            .map(i -> i == 59 ? -1 : i)
            .boxed()
            .toList();
    assertThat(Patch.diff(before, gap).toList()).hasSize(16 + 2);
    assertThat(Patch.diff(gap, before).toList()).hasSize(16 + 2);
    assertThat(Patch.diff(list(1, 1, 1, 2), list(3, 1, 1, 4)))
        .hasToString("[replace \"/0\", replace \"/3\"]");
    assertThat(Patch.diff(list(1, 2, 1, 2, 7), list(2, 1, 2, 8)))
        .hasToString("[remove \"/0\", replace \"/3\"]");
    assertThat(Patch.diff(list(2, 1, 2, 8), list(1, 2, 1, 2, 7)))
        .hasToString("[add \"/0\", replace \"/4\"]");
  }
}

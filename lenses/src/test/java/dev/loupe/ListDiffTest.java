package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A list diff is right, short, and looks inside elements only where it must. */
class ListDiffTest {
  record Item(int id, Object note) {}

  /** A leaf that fails the test if it is compared with another. */
  private static final class Untouchable {
    @Override
    public boolean equals(Object other) {
      throw new AssertionError("compared by content");
    }

    @Override
    public int hashCode() {
      throw new AssertionError("hashed by content");
    }
  }

  static List<IntFunction<Object>> elements() {
    return List.of(
        i -> i,
        i -> "s" + i,
        i -> new Item(i, null),
        i -> map("id", i, "tags", list(i % 3)),
        i -> Integer.bitCount(((i * 0x9E3779B9) >>> 9) ^ (i * i)) % 2);
  }

  @ParameterizedTest
  @MethodSource("elements")
  void aSlideCostsItsDistance(IntFunction<Object> element) {
    for (int distance : new int[] {1, 17, 3_000}) {
      // Made twice, so that the two share no object.
      assertOperations(
          range(0, 20_000, element), range(distance, 20_000 + distance, element), 2 * distance);
    }
  }

  @ParameterizedTest
  @MethodSource("elements")
  void aMoveIsOneRemovalAndOneAddition(IntFunction<Object> element) {
    List<Object> before = range(0, 5_000, element);
    List<Object> after = new ArrayList<>(before);
    after.add(4_000, after.remove(10));
    assertOperations(before, after, 2);
  }

  @Test
  void scatteredChangesCostOneOperationEach() {
    for (int changes : new int[] {3, 100, 2_000}) {
      List<Object> before = range(0, 30_000, i -> new Item(i, null));
      List<Object> after = new ArrayList<>(before);
      for (int i = changes - 1; i >= 0; i--) {
        int at = i * 15;
        switch (i % 3) {
          case 0 -> after.remove(at);
          case 1 -> after.add(at, new Item(-i, null));
          default -> after.set(at, new Item(at, "changed"));
        }
      }
      assertOperations(before, after, changes);
    }
  }

  @Test
  void identitySufficesForTwoVersionsOfOneList() {
    List<Object> before = range(0, 5_000, i -> new Item(i, new Untouchable()));
    List<Object> after = new ArrayList<>(before.subList(2_000, 5_000));
    after.add(7, after.remove(2_500));
    after.add(new Item(-1, null));
    assertThat(Patch.diff(before, after).toString().split(",")).hasSize(2_003);
  }

  @Test
  void oneInsertionAmongRepeatedScalarsIsOneOperationEach() {
    assertOperations(
        (List<?>) json("[{'a':1},null,{'a':2},null]"),
        (List<?>) json("[{'a':0},null,{'a':1},null,{'a':2},null]"),
        2);
  }

  @Property(seed = "11", tries = 500)
  void anyTwoListsGiveARightPatchThatIsNoLongerThanPairingByPosition(@ForAll long seed) {
    Random random = new Random(seed);
    int kinds = 1 + random.nextInt(6);
    IntFunction<Object> element =
        i -> random.nextInt(4) == 0 ? list(random.nextInt(kinds)) : random.nextInt(kinds);
    List<Object> before = range(0, random.nextInt(random.nextBoolean() ? 8 : 200), element);
    List<Object> after =
        range(0, random.nextBoolean() ? before.size() : random.nextInt(200), element);
    assertOperations(
        before,
        after,
        before.size() == after.size() ? before.size() : before.size() + after.size());
  }

  private static List<Object> range(int from, int to, IntFunction<Object> element) {
    return IntStream.range(from, to).mapToObj(element).toList();
  }

  private static void assertOperations(List<?> before, List<?> after, int most) {
    for (boolean frozen : new boolean[] {false, true}) {
      List<?> a = frozen ? Deep.freeze(before) : before;
      Patch patch = Patch.diff(a, frozen ? Deep.freeze(after) : after);
      assertThat(patch.toList().size()).isLessThanOrEqualTo(most);
      assertThat(patch.apply(a).equals(after)).isTrue();
    }
  }
}

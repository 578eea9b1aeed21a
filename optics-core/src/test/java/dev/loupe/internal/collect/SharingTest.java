package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two versions of a container are compared, and made, at the cost of what changed. */
class SharingTest {
  private static final int SIZE = 40_000;

  private int calls;

  /** Counts how often a container looks at it. */
  private final class Watched {
    private final int number;

    Watched(int number) {
      this.number = number;
    }

    @Override
    public boolean equals(Object other) {
      calls++;
      return other instanceof Watched watched && watched.number == number;
    }

    @Override
    public int hashCode() {
      calls++;
      return number;
    }
  }

  @Test
  void aMapNamesTheKeysThatChanged() {
    FrozenMap<Object, Object> map = Values.cast(Persistent.map(numbers(), numbers()));
    FrozenMap<Object, Object> changed =
        Values.cast(map.plus(30_000, "x").minus(1500).plus("new", 1).plus(7, "y"));
    assertThat(changed.keysNotSharedWith(map)).containsExactly(7, 30_000, "new");
    assertThat(map.keysNotSharedWith(changed)).containsExactly(7, 1500, 30_000);
    assertThat(map.keysNotSharedWith(Values.cast(Persistent.map(map)))).isNull();
    Object[] values = map.valueArray();
    values[99] = "z";
    assertThat(map.withValues(values).keysNotSharedWith(map)).containsExactly(99);
  }

  @Test
  void equalMapsAreComparedOnlyWhereTheyWereWritten() {
    FrozenMap<Object, Object> map = Values.cast(Persistent.map(watched(), watched()));
    calls = 0;
    assertThat(map.equals(map.plus(new Watched(5), new Watched(5)))).isTrue();
    assertThat(map.equals(map.plus(new Watched(5), new Watched(6)))).isFalse();
    assertThat(calls).isLessThan(30);
  }

  @Test
  void anElementOfASetIsReplacedInPlaceWithoutARefill() {
    FrozenSet<Object> set = FrozenSet.of(watched());
    calls = 0;
    FrozenSet<Object> changed = Values.cast(set.with(List.of(Change.put(39_000, "x"))));
    assertThat(changed.elementAt(39_000)).isEqualTo("x");
    assertThat(changed.elementsNotSharedWith(set)).containsExactly("x");
    assertThat(changed.equals(set)).isFalse();
    assertThat(calls).isLessThan(30);
  }

  @Test
  void anInsertionInASetMovesOnlyTheElementsInFront() {
    FrozenSet<Object> set = FrozenSet.of(numbers());
    FrozenSet<Object> changed =
        Values.cast(set.with(List.of(Change.remove(0), Change.insert(3, 9), Change.insert(3, 1))));
    assertThat(changed.stream().limit(10)).containsExactly(1, 2, 9, 3, 4, 5, 6, 7, 8, 10);
    assertThat(changed.elementsNotSharedWith(set)).containsExactly(1, 2, 9);
  }

  @Test
  void ofEqualElementsInASetTheFirstStays() {
    FrozenSet<Object> set = FrozenSet.of(numbers());
    assertThat(set.with(List.of(Change.put(0, 2))).stream().limit(3)).containsExactly(2, 1, 3);
    assertThat(set.with(List.of(Change.put(2, 0))).stream().limit(3)).containsExactly(0, 1, 3);
    assertThat(set.with(List.of(Change.put(0, 1), Change.put(1, 0))).stream().limit(3))
        .containsExactly(1, 0, 2);
  }

  @Test
  void anElementWhoseHashChangedCanStillBeReplaced() {
    Object[] elements = numbers();
    List<Integer> mutable = new ArrayList<>();
    elements[1] = mutable;
    FrozenSet<Object> set = FrozenSet.of(elements);
    mutable.add(-1_000_000);
    assertThat(set.with(List.of(Change.put(1, "x"))).stream().limit(3)).containsExactly(0, "x", 2);
  }

  /** The shared leaf is made of something that no comparison could read. */
  @Test
  void aRunDoesNotEnterASharedNodeAtAnotherOffset() {
    Object[] first = {"a"};
    Object[] last = {"z"};
    Object unreadable = new Object();
    FrozenVector<Object> one = over(new Object[] {first, unreadable, last}, 1, 33, 34);
    FrozenVector<Object> other =
        over(new Object[] {new Object[] {"-", "-"}, first, unreadable, last}, 2, 3, 35, 36);
    assertThat(one.sharedRun(0, other, 2, Integer.MAX_VALUE)).isEqualTo(35);
    assertThat(one.sharedRunBefore(35, other, 37, Integer.MAX_VALUE)).isEqualTo(35);
  }

  private static FrozenVector<Object> over(Object[] leaves, int... ends) {
    return new TreeVector<>(
        new CountedBranch(leaves, ends),
        VectorNodes.BITS,
        ends[ends.length - 1],
        new Object[] {"tail"});
  }

  private static Object[] numbers() {
    return IntStream.range(0, SIZE).boxed().toArray();
  }

  private Object[] watched() {
    return IntStream.range(0, SIZE).mapToObj(Watched::new).toArray();
  }
}

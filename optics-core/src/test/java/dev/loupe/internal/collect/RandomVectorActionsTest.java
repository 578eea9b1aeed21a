package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcollections.PVector;

/** Random actions against an {@link ArrayList}. Every version is checked after the last. */
class RandomVectorActionsTest {
  private record Version(FrozenVector<Object> vector, List<Object> elements) {}

  @ParameterizedTest
  @CsvSource({"1,0,300", "2,60,300", "3,200,300", "4,1056,300", "5,3000,300", "6,32790,60"})
  void aVectorFollowsArrayList(long seed, int size, int steps) {
    Random random = new Random(seed);
    List<Object> model = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    PVector<Object> vector = Persistent.vector(model);
    List<Version> versions = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      int count = random.nextInt(3) == 0 ? random.nextInt(Math.min(size, 1200) + 40) : 1;
      vector = act(vector, model, count, model.size() < size, random);
      versions.add(new Version(Values.cast(vector), new ArrayList<>(model)));
    }
    assertThat(vector.hashCode()).isEqualTo(model.hashCode());
    for (int i = 0; i < steps; i++) {
      check(versions.get(i));
      compare(versions.get(i), versions.get(Math.max(0, i - random.nextInt(3))), random);
    }
  }

  /** Does one kind of action, to {@code count} elements near one place. */
  private static PVector<Object> act(
      PVector<Object> start, List<Object> model, int count, boolean small, Random random) {
    PVector<Object> vector = start;
    int index = random.nextInt(3) == 0 ? model.size() : random.nextInt(model.size() + 1);
    List<Object> fresh = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      fresh.add(random.nextInt(10) == 0 ? null : new Object());
    }
    switch (random.nextInt(small ? 6 : 10)) {
      case 0 -> {
        model.addAll(fresh);
        for (Object element : fresh) {
          vector = vector.plus(element);
        }
      }
      case 1 -> {
        for (Object element : fresh) {
          int near = Math.max(0, index - random.nextInt(40));
          model.add(near, element);
          vector = vector.plus(near, element);
        }
      }
      case 2 -> {
        model.addAll(index, fresh);
        vector = vector.plusAll(index, fresh);
      }
      case 3 -> {
        for (int i = 0; i < Math.min(count, model.size()); i++) {
          int any = random.nextInt(model.size());
          model.set(any, fresh.get(i));
          vector = vector.with(any, fresh.get(i));
        }
      }
      case 4 -> {
        List<Change> changes = RandomChanges.byPosition(model.size(), fresh, random);
        List<Object> changed = Change.applyTo(model, changes);
        model.clear();
        model.addAll(changed);
        vector = Values.cast(Layout.of(vector).rebuild(vector, changes));
      }
      case 5, 6, 7 -> {
        for (int i = 0; i < count && !model.isEmpty(); i++) {
          int near = Math.min(model.size() - 1, index + random.nextInt(3));
          model.remove(near);
          vector = vector.minus(near);
        }
      }
      default -> {
        int from = Math.min(model.size(), random.nextBoolean() ? count : 0);
        int to = Math.max(from, model.size() - random.nextInt(count + 1));
        model.subList(to, model.size()).clear();
        model.subList(0, from).clear();
        vector = vector.subList(from, to);
      }
    }
    return vector;
  }

  private static void check(Version version) {
    FrozenVector<Object> vector = version.vector();
    Object[] elements = version.elements().toArray();
    assertThat(Arrays.equals(vector.toArray(), elements)).isTrue();
    assertThat(Arrays.asList(elements).equals(vector)).isTrue();
    List<Object> iterated = new ArrayList<>();
    vector.iterator().forEachRemaining(iterated::add);
    assertThat(iterated.equals(Arrays.asList(elements))).isTrue();
    int[] seen = {0};
    assertThat(vector.visit((at, element) -> at.equals(seen[0]) && element == elements[seen[0]++]))
        .isTrue();
    assertThat(seen[0]).isEqualTo(elements.length);
    assertThat(vector.equals(Persistent.vector(elements.clone()))).isTrue();
  }

  private static void compare(Version one, Version other, Random random) {
    Object[] these = one.elements().toArray();
    Object[] those = other.elements().toArray();
    assertThat(one.vector().equals(other.vector())).isEqualTo(Arrays.equals(these, those));
    for (int tries = 0; tries < 8; tries++) {
      int i = tries < 2 ? tries * these.length : random.nextInt(these.length + 1);
      int j = Math.max(0, Math.min(those.length, i + tries % 2 * (those.length - these.length)));
      int ahead = 0;
      while (i + ahead < these.length
          && j + ahead < those.length
          && these[i + ahead] == those[j + ahead]) {
        ahead++;
      }
      int behind = 0;
      while (behind < Math.min(i, j) && these[i - behind - 1] == those[j - behind - 1]) {
        behind++;
      }
      assertThat(one.vector().sharedRun(i, other.vector(), j, Integer.MAX_VALUE)).isEqualTo(ahead);
      assertThat(one.vector().sharedRunBefore(i, other.vector(), j, Integer.MAX_VALUE))
          .isEqualTo(behind);
    }
  }
}

package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcollections.PSet;

/** Random actions against a {@link LinkedHashSet}. Every version is checked after the last. */
class RandomSetActionsTest {
  private record Version(FrozenSet<Object> set, List<Object> elements) {}

  @ParameterizedTest
  @CsvSource({"1,5", "2,70", "3,200", "4,2500"})
  void aSetFollowsLinkedHashSet(long seed, int size) {
    Random random = new Random(seed);
    List<Object> start = elements(size, size * 2, random);
    Set<Object> model = new LinkedHashSet<>(start);
    PSet<Object> set = Persistent.set(start);
    List<Version> versions = new ArrayList<>();
    for (int step = 0; step < 300; step++) {
      int count = 1 + random.nextInt(random.nextInt(20) == 0 ? size : 6);
      List<Object> some = elements(count, size * 2, random);
      switch (random.nextInt(4)) {
        case 0 -> {
          model.addAll(some);
          set = set.plusAll(some);
        }
        case 1 -> {
          some.forEach(model::remove);
          set = set.minusAll(some);
        }
        default -> {
          List<Change> changes = RandomChanges.byPosition(model.size(), some, random);
          int early = random.nextInt(1 + Math.min(changes.get(0).index(), size / 12));
          if (random.nextBoolean()) {
            changes.add(0, Change.insert(early, elements(1, size * 2, random).get(0)));
          }
          model = new LinkedHashSet<>(Change.applyTo(model, changes));
          set = ((FrozenSet<Object>) set).with(changes);
        }
      }
      assertThat(set.equals(model)).isTrue();
      versions.add(new Version(Values.cast(set), new ArrayList<>(model)));
    }
    Version before = versions.get(0);
    for (Version version : versions) {
      List<Object> elements = version.elements();
      List<Object> visited = new ArrayList<>();
      assertThat(version.set().visit((at, each) -> at.equals(visited.size()) && visited.add(each)))
          .isTrue();
      assertThat(visited).isEqualTo(elements);
      for (int i = 0; i < elements.size(); i += 1 + random.nextInt(200)) {
        assertThat(Layout.of(version.set()).get(version.set(), i)).isEqualTo(elements.get(i));
      }
      assertThat(version.set().equals(before.set()))
          .isEqualTo(new LinkedHashSet<>(elements).equals(before.set()));
      before = version;
    }
  }

  private static List<Object> elements(int count, int range, Random random) {
    return random.ints(count, 0, range).<Object>mapToObj(i -> i == 0 ? null : "e" + i).toList();
  }
}

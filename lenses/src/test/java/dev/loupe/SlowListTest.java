package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractSequentialList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One operation that takes many positions of a list does not walk to each of them. */
class SlowListTest {
  private static final int SIZE = 400;
  private static final List<Integer> NUMBERS = IntStream.range(0, SIZE).boxed().toList();

  private static final class Walked extends AbstractSequentialList<Integer> {
    int walks;

    @Override
    public ListIterator<Integer> listIterator(int index) {
      walks++;
      return NUMBERS.listIterator(index);
    }

    @Override
    public int size() {
      return SIZE;
    }
  }

  private final Walked list = new Walked();

  @Test
  void stepsOfAnEditThatChangeNothing() {
    Edit<Map<String, Walked>> edit = Optics.edit(Map.of("list", list));
    for (int i = 0; i < SIZE; i++) {
      edit = edit.set(Optics.at("list", i), i);
    }
    assertThat((Object) edit.value().get("list")).isSameAs(list);
    assertThat(list.walks).isLessThan(20);
  }

  @Test
  void testsOfAPatch() {
    Patch tests =
        Patch.from(
            NUMBERS.stream().map(i -> Map.of("op", "test", "path", "/" + i, "value", i)).toList());
    assertThat((Object) tests.apply(list)).isSameAs(list);
    assertThat(list.walks).isLessThan(20);
  }

  @Test
  void pathsOfAnOmit() {
    PathOptic[] even =
        IntStream.range(0, SIZE / 2)
            .mapToObj(i -> Optics.at("list", i * 2))
            .toArray(PathOptic[]::new);
    Map<String, List<Integer>> root = Map.of("list", list);
    assertThat(Deep.omit(root, even).get("list"))
        .isEqualTo(NUMBERS.stream().filter(i -> i % 2 == 1).toList());
    assertThat(list.walks).isLessThan(20);
  }
}

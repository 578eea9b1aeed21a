package dev.loupe.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.released.ContainerSamples.Basket;
import dev.loupe.released.ContainerSamples.Sample;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PVector;

/** What release 0.1.0 serialized opens with its content and order, whichever classes hold it. */
class ReleasedContainersTest {
  static List<Sample> samples() {
    return ContainerSamples.all();
  }

  static Stream<Sample> inInsertionOrder() {
    return samples().stream().filter(sample -> sample.name().matches("(map|set|vector)-.*"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void opensWhole(Sample sample) throws Exception {
    Object opened = open(sample);

    assertHolds(opened, sample.model());
    assertThat(Deep.freeze(opened)).isSameAs(opened);
  }

  @ParameterizedTest
  @MethodSource("inInsertionOrder")
  void takesANewChildAtItsEnd(Sample sample) throws Exception {
    Object opened = open(sample);

    if (sample.model() instanceof Map<?, ?> map) {
      Map<Object, Object> expected = new LinkedHashMap<>(map);
      expected.put("added", 1);
      assertHolds(Optics.path("added").set(opened, 1), expected);
    } else {
      Collection<?> before = (Collection<?>) sample.model();
      Collection<Object> expected =
          before instanceof Set<?> ? new LinkedHashSet<>(before) : new ArrayList<>(before);
      expected.add("added");
      assertHolds(Optics.path("").push(opened, "added"), expected);
    }
    assertHolds(opened, sample.model());
  }

  private static Object open(Sample sample) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(Sample.class.getResourceAsStream(sample.name() + ".ser"))) {
      return in.readObject();
    }
  }

  private static void assertHolds(Object actual, Object model) {
    assertThat(actual).isEqualTo(model);
    assertThat(model).isEqualTo(actual);
    if (model instanceof Basket basket) {
      assertHolds(((Basket) actual).items(), basket.items());
      assertHolds(((Basket) actual).notes(), basket.notes());
    } else if (model instanceof Map<?, ?> map) {
      assertThat(actual).isInstanceOf(PMap.class).hasSameHashCodeAs(model);
      assertInOrder(((Map<?, ?>) actual).keySet(), map.keySet());
      assertInOrder(((Map<?, ?>) actual).values(), map.values());
    } else if (model instanceof Collection<?> elements) {
      assertThat(actual)
          .isInstanceOf(model instanceof Set<?> ? PSet.class : PVector.class)
          .hasSameHashCodeAs(model);
      assertInOrder((Collection<?>) actual, elements);
    }
    if (model instanceof SortedMap<?, ?> sorted && sorted.comparator() != null) {
      assertThat(((SortedMap<?, ?>) actual).comparator()).isEqualTo(sorted.comparator());
    } else if (model instanceof SortedMap<?, ?>) {
      assertThat(actual).isInstanceOf(SortedMap.class);
    } else if (model instanceof SortedSet<?> sorted) {
      assertThat(((SortedSet<?>) actual).comparator()).isEqualTo(sorted.comparator());
    }
  }

  private static void assertInOrder(Collection<?> actual, Collection<?> model) {
    Iterator<?> children = actual.iterator();
    model.forEach(child -> assertHolds(children.next(), child));
    assertThat(children.hasNext()).isFalse();
  }
}

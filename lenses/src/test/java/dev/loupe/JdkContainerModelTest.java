package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.loupe.JdkContainers.Order;
import dev.loupe.JdkContainers.Recipe;
import dev.loupe.JdkContainers.Sample;
import dev.loupe.internal.Values;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On each of the JDK's containers and views, a random write leaves the input and what it is a view
 * of unchanged, and gives the content and order of a simple model in a class that the caller can
 * take.
 */
class JdkContainerModelTest {
  private static final int TRIES = 40;

  record Holder(Object held) {}

  @ParameterizedTest
  @MethodSource("dev.loupe.JdkContainers#of17")
  void aWriteAgreesWithTheModel(Recipe recipe) {
    Random random = new Random(10);
    for (int i = 0; i < TRIES; i++) {
      List<Integer> numbers = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
      Collections.shuffle(numbers, random);
      Sample sample = recipe.make().apply(numbers.subList(0, random.nextInt(20)));
      check(recipe.order(), sample, random.nextInt(4), random.nextInt(30), random.nextBoolean());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.loupe.JdkContainers#of21")
  void soDoesOneToASequencedView(Recipe recipe) {
    assumeTrue(Runtime.version().feature() >= 21, "Sequenced collections came with JDK 21");
    aWriteAgreesWithTheModel(recipe);
  }

  @Test
  void propertiesKeepTheirDefaults() {
    Properties defaults = new Properties();
    defaults.setProperty("host", "localhost");
    Properties written = Optics.path("port").set(new Properties(defaults), "80");
    assertThat(written.getProperty("host")).isEqualTo("localhost");
    assertThat(written).containsOnlyKeys("port");
    assertThat(defaults).containsOnlyKeys("host");
  }

  @Test
  void aCappedMapKeepsItsCap() {
    Map<Integer, Integer> recent = JdkContainers.capped(2);
    recent.put(1, 1);
    recent.put(2, 2);
    assertThat(Optics.path("").key(3).set(recent, 3)).hasToString("{2=2, 3=3}");
    assertThat(recent).hasToString("{1=1, 2=2}");
  }

  private static void check(Order order, Sample sample, int action, int number, boolean atRoot) {
    Object input = sample.container();
    List<Object> before = listed(input);
    List<Object> backing = listed(sample.backing());
    Object model = model(input);
    UnaryOperator<Object> write =
        write(Optics.path(atRoot ? "" : "held"), input, model, action, number);
    Object result = atRoot ? write.apply(input) : ((Holder) write.apply(new Holder(input))).held();

    assertThat(listed(input)).isEqualTo(before);
    assertThat(listed(sample.backing())).isEqualTo(backing);
    if (order == Order.LISTED) {
      assertThat(listed(result)).isEqualTo(listed(model));
    } else {
      assertThat(listed(result)).containsExactlyInAnyOrderElementsOf(listed(model));
    }
    if (atRoot) {
      publicTypes(input.getClass()).forEach(type -> assertThat(result).isInstanceOf(type));
    }
  }

  /** Makes one change in the model, and gives the write that means the same. */
  private static UnaryOperator<Object> write(
      PathOptic path, Object input, Object model, int action, int number) {
    if (model instanceof Map<?, ?>) {
      Map<Integer, Integer> map = Values.cast(model);
      if (action == 0) {
        map.remove(number);
        return root -> path.key(number).delete(root);
      } else if (action == 1) {
        map.replaceAll((key, value) -> value + 100);
        return root -> path.each().update(root, Integer.class, value -> value + 100);
      }
      map.put(number, -1);
      return action == 2
          ? root -> path.key(number).set(root, -1)
          : root -> Optics.edit(root).set(path.key(number), -1).value();
    }
    Collection<Integer> elements = Values.cast(model);
    if (action == 0) {
      elements.removeIf(element -> element % 3 == number % 3);
      return root -> path.each().where(e -> (Integer) e % 3 == number % 3).delete(root);
    } else if (action == 1) {
      List<Integer> shifted = elements.stream().map(element -> element + 100).toList();
      elements.clear();
      elements.addAll(shifted);
      return root -> path.each().update(root, Integer.class, value -> value + 100);
    } else if (action == 2 && input instanceof List<?> list && !list.isEmpty()) {
      int index = number % list.size();
      Values.<List<Integer>>cast(model).set(index, -1);
      return root -> Optics.edit(root).set(path.index(index), -1).value();
    }
    elements.add(number);
    return root -> path.push(root, number);
  }

  private static Object model(Object input) {
    if (input instanceof SortedMap<?, ?> sorted) {
      return new TreeMap<>(sorted);
    } else if (input instanceof LinkedHashMap<?, ?> linked) {
      return linked.clone(); // In access order, a put moves its key to the end.
    } else if (input instanceof Map<?, ?> map) {
      return new LinkedHashMap<>(map);
    } else if (input instanceof SortedSet<?> sorted) {
      Set<Object> set = new TreeSet<>(Values.<Comparator<Object>>cast(sorted.comparator()));
      set.addAll(sorted);
      return set;
    }
    return input instanceof Set<?> set
        ? new LinkedHashSet<>(set)
        : new ArrayList<>((Collection<?>) input);
  }

  private static List<Object> listed(Object container) {
    return container instanceof Map<?, ?> map
        ? map.entrySet().stream().<Object>map(e -> e.getKey() + "=" + e.getValue()).toList()
        : new ArrayList<>((Collection<?>) container);
  }

  private static Stream<Class<?>> publicTypes(Class<?> type) {
    if (type == null
        || !(Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))) {
      return Stream.empty();
    }
    boolean held =
        Modifier.isPublic(type.getModifiers()) && !type.getSimpleName().startsWith("Abstract");
    return Stream.concat(
        held ? Stream.of(type) : Stream.empty(),
        Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
            .flatMap(JdkContainerModelTest::publicTypes));
  }
}

package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcollections.PMap;
import org.pcollections.PVector;

/** A container holds on to nothing that left it, and does not grow with its history. */
class RetentionTest {
  private static final int SIZE = 2000;

  @Test
  void whatWasRemovedIsOutOfReach() throws Exception {
    Object[] keys = Stream.generate(Object::new).limit(SIZE).toArray();
    Object[] values = Stream.generate(Object::new).limit(SIZE).toArray();
    Set<Object> ofMap =
        reach(Persistent.map(keys.clone(), values.clone()).minus(keys[0]).minus(keys[SIZE - 1]));
    assertThat(Stream.of(0, 1, SIZE - 1).filter(i -> ofMap.contains(keys[i]))).containsExactly(1);
    assertThat(Stream.of(0, 1, SIZE - 1).filter(i -> ofMap.contains(values[i]))).containsExactly(1);
    Set<Object> ofVector = reach(Persistent.vector(values.clone()).subList(5, 1500).minus(1));
    assertThat(Stream.of(4, 5, 6, 1499, 1500).filter(i -> ofVector.contains(values[i])))
        .containsExactly(5, 1499);
  }

  @ParameterizedTest
  @CsvSource({"false,0", "false,10", "true,0"})
  void aMapOfSteadySizeStaysSmall(boolean atRandom, int survivors) throws Exception {
    Random random = new Random(1);
    Object[] keys = IntStream.range(0, SIZE).boxed().toArray();
    PMap<Object, Object> map = Persistent.map(keys.clone(), new Object[SIZE]);
    for (int i = SIZE; i < 50 * SIZE; i++) {
      int oldest = atRandom ? random.nextInt(SIZE) : survivors + i % (SIZE - survivors);
      map = map.minus(keys[oldest]).plus(i, null);
      keys[oldest] = i;
    }
    assertThat(map.keySet().equals(Set.of(keys))).isTrue();
    // One object for each key, and fewer than that for the structure.
    assertThat(reach(map).size()).isLessThan(2 * SIZE);
  }

  @Test
  void aMapThatLostMostKeysGivesUpTheirNodes() throws Exception {
    Object[] keys = IntStream.range(0, 10 * SIZE).boxed().toArray();
    PMap<Object, Object> map = Persistent.map(keys.clone(), new Object[keys.length]);
    assertThat(reach(map.minusAll(Arrays.asList(keys).subList(10, keys.length))).size())
        .isLessThan(60);
  }

  @Test
  void aVectorKeepsItsLeavesHalfFull() throws Exception {
    Random random = new Random(2);
    PVector<Object> vector = Persistent.vector(new Object[20 * SIZE]);
    while (vector.size() > SIZE) {
      vector = vector.minus(random.nextInt(vector.size()));
    }
    assertThat(reach(vector).size()).isLessThan(SIZE / 12);
    for (int i = 0; i < 10 * SIZE; i++) {
      vector = vector.subList(1, SIZE).plus(null);
    }
    assertThat(reach(vector).size()).isLessThan(SIZE / 12);
  }

  /** Gives all objects that a container refers to, through its own nodes. */
  private static Set<Object> reach(Object container) throws IllegalAccessException {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> pending = new ArrayDeque<>(List.of(container));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (seen.add(next)) {
        references(next).stream().filter(Objects::nonNull).forEach(pending::push);
      }
    }
    return seen;
  }

  private static List<Object> references(Object node) throws IllegalAccessException {
    if (node instanceof Object[] array) {
      return Arrays.asList(array);
    }
    List<Object> references = new ArrayList<>();
    for (Class<?> type = node.getClass();
        type.getPackageName().equals(Persistent.class.getPackageName());
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          references.add(field.get(node));
        }
      }
    }
    return references;
  }
}

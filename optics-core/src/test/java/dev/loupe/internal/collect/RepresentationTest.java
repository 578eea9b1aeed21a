package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.structure.Change;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** What speed and memory rest on, and no caller can see. */
class RepresentationTest {
  @Test
  void aVectorHandsOverPastItsLargestSize() {
    PVector<Integer> full = Persistent.vector(Collections.nCopies(CompactVector.LARGEST, 0));
    PVector<Integer> longer = Persistent.vector(Collections.nCopies(CompactVector.LARGEST + 1, 0));
    assertThat(
            List.of(
                full.with(0, 1), full.minus(0), full.minus(0).plus(1), full.plusAll(List.of(1))))
        .hasOnlyElementsOfType(CompactVector.class);
    assertThat(
            List.of(full.plus(1), longer.with(0, 1), longer.minus(0), longer.plusAll(List.of(1))))
        .hasOnlyElementsOfType(TreePVector.class);
    assertThat(full.subList(0, full.size())).isSameAs(full);
    assertThat(full.subList(64, 64)).isEmpty();
  }

  @Test
  void aMapHandsOverPastItsLargestSize() {
    PMap<Object, Object> full =
        Persistent.map(
            IntStream.range(0, CompactMap.LARGEST).boxed().toArray(),
            new Object[CompactMap.LARGEST]);
    assertThat(full).isInstanceOf(CompactMap.class);
    assertThat(full.plus("more", 1)).isInstanceOf(LargeMap.class);
  }

  @Test
  void mapsShareAShapeOnlyIfTheirKeysAreStrings() {
    Shape shape = Shape.of(new Object[] {"shared", "keys"});
    assertThat(Shape.of(new Object[] {"shared", "keys"})).isSameAs(shape);
    assertThat(Shape.of(new Object[] {"a", 1})).isNotSameAs(Shape.of(new Object[] {"a", 1}));
  }

  @Test
  void aCompactMapIsReadAndWrittenByPosition() {
    CompactMap<?, ?> map =
        (CompactMap<?, ?>) Persistent.map(new Object[] {"a", "b"}, new Object[] {1, 2});
    assertThat(map.positionOf("b")).isEqualTo(1);
    assertThat(map.keyAt(1)).isEqualTo("b");
    assertThat(map.valueAt(1)).isEqualTo(2);
    assertThat(IntStream.range(0, 3).filter(position -> map.hasKeyAt(position, "b")))
        .containsExactly(1);
    assertThat(map.with(List.of(Change.put("a", 3), Change.remove("b")))).isEqualTo(Map.of("a", 3));
  }

  @Test
  void aLargeMapSpreadsKeysOfOneHashCode() {
    List<IntFunction<Object>> families =
        List.of(
            i -> Integer.toBinaryString(1024 + i).replace("0", "Aa").replace("1", "BB"),
            i -> i * 0x1_0000_0001L,
            i -> new UUID(i, i));
    for (IntFunction<Object> family : families) {
      List<Object> keys = IntStream.range(0, 1024).mapToObj(family).toList();
      assertThat(keys.stream().map(Object::hashCode).distinct()).hasSize(1);
      assertThat(keys.stream().map(key -> new LargeMap.Key(key).hashCode()).distinct())
          .hasSizeGreaterThan(1000);
      assertThat(new LargeMap.Key(keys.get(0))).isNotEqualTo(new LargeMap.Key(keys.get(1)));
    }
  }
}

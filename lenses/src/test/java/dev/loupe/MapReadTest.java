package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A read never changes a map, and does not copy or scan a {@code LinkedHashMap}. */
@SuppressWarnings("serial")
class MapReadTest {
  static final class Counting extends LinkedHashMap<String, Integer> {
    int passes;

    Counting(boolean accessOrder) {
      super(16, 0.75f, accessOrder);
    }

    @Override
    public Object clone() {
      passes++;
      return super.clone();
    }

    @Override
    public Set<Map.Entry<String, Integer>> entrySet() {
      passes++;
      return super.entrySet();
    }
  }

  static final class Caseless extends LinkedHashMap<String, Integer> {
    Caseless() {
      super(16, 0.75f, true);
    }

    @Override
    public Integer get(Object key) {
      return super.get(key.toString().toLowerCase(Locale.ROOT));
    }

    @Override
    public boolean containsKey(Object key) {
      return super.containsKey(key.toString().toLowerCase(Locale.ROOT));
    }
  }

  static final class NoRemoval extends LinkedHashMap<String, Integer> {
    NoRemoval() {
      super(16, 0.75f, true);
    }

    @Override
    public boolean remove(Object key, Object value) {
      throw new AssertionError("a read called remove");
    }
  }

  static final class Lazy extends HashMap<String, Integer> {
    @Override
    public Integer get(Object key) {
      return computeIfAbsent((String) key, String::length);
    }
  }

  private static <M extends Map<String, Integer>> M filled(M map, int size) {
    IntStream.range(0, size).forEach(i -> map.put("k" + i, i));
    return map;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void anAccessOrderedMapIsNotReordered(int size) {
    for (Map<String, Integer> recent :
        List.of(
            new LinkedHashMap<String, Integer>(16, 0.75f, true), new Caseless(), new NoRemoval())) {
      String before = filled(recent, size).toString();
      assertThat(Optics.path("k1").update(recent, v -> v + 5)).containsEntry("k1", 6);
      assertThat(Optics.path("k0").get(recent)).isEqualTo(0);
      assertThat(Optics.path("nope").has(recent)).isFalse();
      assertThat(recent).hasToString(before);
    }
  }

  @Test
  void norByAKeyThatOnlyItsOwnLookupMatches() {
    Caseless recent = filled(new Caseless(), 3);
    assertThat(Optics.path("K0").get(recent)).isEqualTo(0);
    assertThat(recent).hasToString("{k0=0, k1=1, k2=2}");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReadMakesNoPassOverTheMap(boolean accessOrder) {
    Counting map = filled(new Counting(accessOrder), 1000);
    assertThat(Optics.path("k500").get(map)).isEqualTo(500);
    assertThat(map.passes).isZero();
    assertThat(map).hasSize(1000);
  }

  @Test
  void aNullOrAValueThatEqualsAnythingIsReadAndStays() {
    record Agreeable() {
      @Override
      public boolean equals(Object other) {
        return true;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    Object any = new Agreeable();
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("any", any);
    map.put("none", null);
    assertThat(Optics.path("any").get(map)).isSameAs(any);
    assertThat(Optics.path("none").getAll(map)).hasSize(1).containsOnlyNulls();
    assertThat(map).containsOnlyKeys("any", "none");
  }

  @Test
  void aMapThatFillsItselfOnAReadIsNotFilled() {
    Lazy lengths = filled(new Lazy(), 1);
    assertThat(Optics.path("abc").get(lengths)).isEqualTo(3);
    assertThat(lengths).containsOnlyKeys("k0");
  }
}

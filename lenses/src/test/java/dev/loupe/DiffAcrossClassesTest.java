package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A diff gives the second value even where the first one's container could not hold it. */
class DiffAcrossClassesTest {
  record Holder(Object held) {}

  static List<List<Object>> pairs() {
    Map<String, Object> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("a", 1);
    Map<String, Object> natural = new TreeMap<>(Map.of("A", 2, "a", 1));
    return List.of(
        List.of(anyCase, natural),
        List.of(Collections.unmodifiableMap(anyCase), Collections.unmodifiableMap(natural)),
        List.of(new int[] {1, 2}, List.of("x", "y")),
        List.of(new String[] {"x"}, List.of("x", 2)),
        List.of(new ConcurrentHashMap<>(Map.of("a", 1)), map("a", null)),
        List.of(new ArrayDeque<>(List.of(1)), list(1, null)),
        List.of(new TreeMap<Integer, Object>(Comparator.comparingInt(i -> i)), map("a", 1)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void thePatchGivesTheSecondValue(List<Object> pair) {
    for (UnaryOperator<Object> place :
        List.<UnaryOperator<Object>>of(v -> v, v -> map("k", v), Holder::new)) {
      Object a = place.apply(pair.get(0));
      Object b = place.apply(pair.get(1));
      assertThat(Deep.equal(Patch.diff(a, b).apply(a), b)).isTrue();
      assertThat(Deep.equal(Patch.diff(b, a).apply(b), a)).isTrue();
    }
  }

  @Test
  void aContainerThatCanHoldTheChangeIsStillPatchedInPlace() {
    Patch patch = Patch.diff(new int[] {1, 2}, List.of(1, 3));
    assertThat(patch).hasToString("[replace \"/1\"]");
    assertThat(patch.apply(new int[] {1, 2})).containsExactly(1, 3);
  }
}

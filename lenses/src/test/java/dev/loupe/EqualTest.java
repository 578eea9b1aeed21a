package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Box;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.testing.Documents;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pcollections.TreePMap;
import org.pcollections.TreePVector;

class EqualTest {
  private static final List<List<Object>> GROUPS =
      List.of(
          list(1, 1L, 1.0, new BigDecimal("1.00"), Optional.of(1)),
          list(null, Optional.empty()),
          list(Double.NaN, Float.NaN),
          list(1L << 53, 0x1p53),
          list((1L << 53) + 1),
          list("1"),
          list(list(1, 2), new int[] {1, 2}, TreePVector.from(List.of(1.0, 2L))),
          list(list(2, 1)),
          list(list(1, 2, 3)),
          list(Set.of(1, 2), new LinkedHashSet<>(List.of(2L, 1.0))),
          list(Set.of(1, 1L)),
          list(Set.of(list(1), map("a", Set.of(1, 2))), Set.of(map("a", Set.of(2L, 1L)), list(1L))),
          list(map("a", 1, "b", null), map("b", null, "a", 1L)),
          list(map("a", 1, "c", null)),
          list(map("a", 2, "b", null)),
          list(Map.of(1, "a", 2, "b"), Map.of(1L, "a", 2L, "b")),
          list(Map.of(1, "a", 1L, "b"), Map.of(1L, "a", 1, "b")),
          list(map("a", 1), TreePMap.singleton(String.CASE_INSENSITIVE_ORDER, "a", 1)),
          list(map("A", 1)),
          list(new Box<>(list(1)), new Box<>(new long[] {1})),
          list(map("value", list(1))),
          list(new Item("a", 1)),
          list(new Cash("a", 1)));

  @Test
  void valuesAreEqualExactlyWithinTheirGroup() {
    for (int i = 0; i < GROUPS.size(); i++) {
      for (int j = 0; j < GROUPS.size(); j++) {
        for (Object a : GROUPS.get(i)) {
          for (Object b : GROUPS.get(j)) {
            assertThat(Deep.equal(a, b)).as("%s and %s", a, b).isEqualTo(i == j);
            assertThat(Deep.equal(Collections.singleton(a), Collections.singleton(b)))
                .as("sets of %s and %s", a, b)
                .isEqualTo(i == j);
          }
        }
      }
    }
  }

  @Property(seed = "51", tries = 2000)
  void agreesWithAnEquivalenceOnDocuments(@ForAll long seed) {
    Random random = new Random(seed);
    Object a = Documents.value(random, 2);
    Object b = random.nextBoolean() ? Documents.value(random, 2) : Documents.canonical(a);
    boolean expected = Objects.equals(Documents.canonical(a), Documents.canonical(b));
    assertThat(Deep.equal(a, Documents.inPcollections(b)))
        .isEqualTo(Deep.equal(Deep.freeze(b), a))
        .isEqualTo(expected);
  }

  @Property(seed = "52")
  void aLongIsNeverRoundedToADouble(@ForAll long number) {
    double rounded = (double) number;
    assertThat(Deep.equal(number, rounded))
        .isEqualTo(new BigDecimal(rounded).compareTo(BigDecimal.valueOf(number)) == 0);
  }
}

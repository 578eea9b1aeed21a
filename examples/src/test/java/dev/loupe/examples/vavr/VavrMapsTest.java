package dev.loupe.examples.vavr;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.testing.OpticLaws;
import dev.loupe.testing.Subject;
import io.vavr.collection.HashMap;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VavrMapsTest extends OpticLaws {
  private record Stock(Map<String, Integer> counts, List<String> notes) {}

  @Override
  protected List<Subject<?, ?>> subjects() {
    return List.of(
        Subject.of(
            Optics.path("a.b", Integer.class),
            random ->
                HashMap.of("a", LinkedHashMap.of("b", random.nextInt()), "c", HashMap.of("d", 1)),
            Random::nextInt),
        Subject.of(
            Optics.traversal("*", Integer.class),
            random -> TreeMap.of("a", random.nextInt(), "b", random.nextInt()),
            Random::nextInt),
        Subject.of(
            Optics.path(Stock.class, "counts.new", Integer.class),
            random -> new Stock(HashMap.of("old", random.nextInt()), List.of("n")),
            Random::nextInt));
  }

  @Test
  void aMapKeepsItsKindAndOrder() {
    Map<String, Integer> map = TreeMap.of(Comparator.<String>reverseOrder(), "a", 1, "b", 2);
    Map<String, Integer> changed = Optics.edit(map).set("c", 3).delete("b").value();
    assertThat(changed.toString()).isEqualTo("TreeMap((c, 3), (a, 1))");
  }

  @Test
  void aKeyOfAnotherTypeIsAbsent() {
    assertThat(Optics.path("a").has(TreeMap.of(1, 1))).isFalse();
  }

  @Test
  void theDeclaredValueTypeIsChecked() {
    Stock stock = new Stock(HashMap.of("a", 1), List.of());
    assertRefused(() -> Optics.path("counts.a").set(stock, "many"), "String", "Integer");
  }
}

package dev.loupe.examples.vavr;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.testing.OpticLaws;
import dev.loupe.testing.Subject;
import io.vavr.collection.HashMap;
import io.vavr.control.Option;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VavrOptionsTest extends OpticLaws {
  private record Stock(Option<Integer> count, List<String> notes) {}

  @Override
  protected List<Subject<?, ?>> subjects() {
    return List.of(
        Subject.of(
            Optics.path("a.b", Integer.class),
            random -> HashMap.of("a", Option.of(HashMap.of("b", random.nextInt()))),
            Random::nextInt),
        Subject.of(
            Optics.path("count", Integer.class),
            random -> new Stock(Option.of(random.nextInt()), List.of("n")),
            Random::nextInt));
  }

  @Test
  void deletingEmptiesIt() {
    assertThat(Optics.path("count").delete(new Stock(Option.of(1), List.of())).count()).isEmpty();
  }

  @Test
  void theDeclaredTypeIsChecked() {
    Stock stock = new Stock(Option.of(1), List.of());
    assertRefused(() -> Optics.path("count").set(stock, "many"), "String", "Integer");
  }
}

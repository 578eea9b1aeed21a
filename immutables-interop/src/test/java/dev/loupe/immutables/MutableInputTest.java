package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.immutables.fixtures.Written.Basket;
import dev.loupe.immutables.fixtures.Written.Bean;
import dev.loupe.immutables.fixtures.Written.Meter;
import dev.loupe.immutables.fixtures.Written.OwnBuilder;
import dev.loupe.immutables.fixtures.Written.Request;
import dev.loupe.immutables.fixtures.Written.Swapped;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MutableInputTest {
  private static final PathOptic NAME = Optics.path("name");

  @Test
  void aBeanIsRefusedAndUnchanged() {
    Bean bean = new Bean();
    assertRefused(() -> NAME.set(bean, "new"), "Bean", "cannot open", "Give it final fields");
    assertThat(bean.getName()).isEqualTo("old");
  }

  @Test
  void aClassThatIsItsOwnBuilderIsRefusedAndUnchanged() {
    OwnBuilder value = new OwnBuilder();
    assertRefused(() -> NAME.set(value, "new"), "cannot open");
    assertThat(value.name()).isEqualTo("old");
  }

  @Test
  void aWitherThatAssignsIsGivenACopy() {
    Request request = new Request("old");
    assertThat(NAME.set(request, "new").getName()).isEqualTo("new");
    assertThat(request.getName()).isEqualTo("old");
  }

  @Test
  void aConstructorThatDoesNotCopyIsRefused() {
    Swapped value = new Swapped("last", "first");
    assertRefused(() -> Optics.path("first").set(value, "new"), "Swapped", "Make them final");
    assertThat(value.first()).isEqualTo("first");
  }

  @Test
  void aWitherThatRefillsItsOwnListIsReported() {
    assertRefused(
        () -> Optics.path("items[0]").set(new Basket(), "new"), "changed its own \"items\"");
  }

  @Test
  void aWitherThatChangesAnObjectInAFinalFieldIsReported() {
    Meter meter = new Meter(LocalDate.EPOCH);
    assertRefused(() -> Optics.path("count").set(meter, new AtomicInteger(1)), "its own \"count\"");
    assertRefused(() -> Optics.path("owner").set(meter, new Bean()), "its own \"owner\"");
  }

  @Test
  void aWitherMayReturnItsReceiverForAnEqualValue() {
    Meter meter = new Meter(LocalDate.of(2030, 1, 1));
    assertThat(Optics.path("since").set(meter, LocalDate.of(2030, 1, 1))).isSameAs(meter);
  }
}

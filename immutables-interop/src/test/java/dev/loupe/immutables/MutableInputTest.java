package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.immutables.fixtures.Written.Basket;
import dev.loupe.immutables.fixtures.Written.Bean;
import dev.loupe.immutables.fixtures.Written.OwnBuilder;
import dev.loupe.immutables.fixtures.Written.Request;
import dev.loupe.immutables.fixtures.Written.Swapped;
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
}

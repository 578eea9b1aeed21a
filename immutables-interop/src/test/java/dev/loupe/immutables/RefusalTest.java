package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultimap;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.Constructed.Email;
import dev.loupe.immutables.fixtures.Forgetful.Event;
import dev.loupe.immutables.fixtures.Lomboks.Ticket;
import dev.loupe.immutables.fixtures.Written.Basket;
import dev.loupe.immutables.fixtures.Written.Bean;
import dev.loupe.immutables.fixtures.Written.Wheel;
import dev.loupe.optic.OpticException;
import dev.loupe.optic.OpticException.Kind;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class RefusalTest {
  private static void assertKind(Kind kind, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(OpticException.class, e -> assertThat(e.kind()).isEqualTo(kind));
  }

  private static void assertObstacle(Object closed, String obstacle) {
    assertRefused(() -> Optics.path("name").set(closed, "x"), "cannot open", obstacle);
  }

  @lombok.Data
  static class Pojo {
    private String name;
  }

  @lombok.With
  @lombok.AllArgsConstructor
  static class Mute {
    private final String name;
  }

  @Test
  void aClosedClassIsToldItsOwnObstacle() {
    assertObstacle(new Pojo(), "only setters");
    assertObstacle(new Bean(), "its withers may change it");
    assertObstacle(new Mute("a"), "such as \"name\", has a getter");
    assertObstacle(Email.parse("a@x"), "no wither or builder");
    assertObstacle(ImmutableMultimap.of(1, 2), "com.google.common.collect.ImmutableListMultimap");
  }

  @Test
  void eachRefusalHasItsKind() {
    assertKind(Kind.NOT_ALLOWED, () -> Optics.path("id").set(new Ticket("1", "open"), "2"));
    assertKind(Kind.UNSUPPORTED, () -> Optics.path("radius").set(new Wheel(1), 2));
    assertKind(Kind.UNSUPPORTED, () -> Optics.path("items[0]").set(new Basket(), "new"));
    assertKind(Kind.UNSUPPORTED, () -> Optics.path("name").set(Event.builder().build(), "a"));
    assertKind(Kind.WRONG_TYPE, () -> Optics.path("[0]").set(ImmutableList.of(1), null));
    assertKind(Kind.WRONG_TYPE, () -> Optics.path("a").set(ImmutableBiMap.of("a", 1, "b", 2), 2));
  }
}

package dev.loupe.immutables;

import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.immutables.fixtures.Written.Circle;
import dev.loupe.immutables.fixtures.Written.Parcel;
import dev.loupe.immutables.fixtures.Written.Wheel;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class WitherClassTest {
  @Test
  void aGetterWithoutAFieldIsNeverCalled() {
    for (Object value : List.of(new Parcel("c", 1, null), Samples.person("Ada"))) {
      for (String name : List.of("tracking", "getTracking", "secret", "class", "hashCode")) {
        assertThat(Optics.path(name).has(value)).as(name).isFalse();
      }
    }
  }

  @Test
  void libraryClassesWithWithersStayLeaves() {
    LocalDate date = LocalDate.of(2020, 1, 2);
    Object type = com.google.common.net.MediaType.JSON_UTF_8;
    Object config = JsonMapper.shared().serializationConfig();
    assertThat(Deep.paths(map("date", date, "type", type, "config", config)))
        .containsExactly("date", "type", "config");
    assertRefused(() -> Optics.path("year").set(date, 2021), "LocalDate", "Set it whole");
  }

  @Test
  void aWitherMayTakeNullForAnEmptyOptional() {
    assertThat(Optics.path("note").delete(new Parcel("c", 1, "n")).getNote()).isEmpty();
  }

  @Test
  void aPatchMayNameWhatTheConstructorComputes() {
    assertThat(Patch.diff(new Circle(1), new Circle(2)).apply(new Circle(1)).diameter())
        .isEqualTo(4);
  }

  @Test
  void aSubclassIsNotTurnedIntoItsSuperclass() {
    assertRefused(() -> Optics.path("radius").set(new Wheel(1), 2), "Wheel would become Circle");
  }
}

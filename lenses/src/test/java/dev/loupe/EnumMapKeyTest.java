package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnumMapKeyTest {
  @Test
  void aNameBecomesANewKeyWhereNoKeyTypeIsDeclared() {
    Map<DayOfWeek, Integer> hours = new EnumMap<>(Map.of(DayOfWeek.FRIDAY, 6));
    assertThat(Optics.path("MONDAY").set(hours, 8))
        .containsExactly(Map.entry(DayOfWeek.MONDAY, 8), Map.entry(DayOfWeek.FRIDAY, 6));
  }
}

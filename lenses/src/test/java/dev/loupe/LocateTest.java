package dev.loupe;

import static dev.loupe.testing.Data.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class LocateTest {
  @Test
  void eachMatchOfAWildcardGetsAPlainPath() {
    Object root = json("{'a':[{'n':1},{},{'n':3}],'0':[{'n':4}]}");
    assertThat(Optics.path("*.*.n").locate(root))
        .containsExactly(Optics.path("a[0].n"), Optics.path("a[2].n"), Optics.path("['0'][0].n"));
    assertThat(Optics.path("a[-1]").locate(root)).containsExactly(Optics.path("a[2]"));
    assertThat(Optics.path("a").first(Map.of()::equals).locate(root))
        .containsExactly(Optics.path("a[1]"));
    assertThat(Optics.path("missing").orElse(1).locate(root)).isEmpty();
  }

  @Test
  void typedKeysOptionalsAndSetsLeadBackToTheirValues() {
    Object root = Map.of(LocalDate.EPOCH, Optional.of(new TreeSet<>(List.of("x", "y"))));
    assertThat(Optics.path("*.*").locate(root))
        .extracting(place -> place.get(root))
        .containsExactly("x", "y");
  }
}

package dev.loupe.immutables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.immutables.fixtures.AutoValues;
import dev.loupe.immutables.fixtures.ImmutableSpan;
import dev.loupe.immutables.fixtures.ImmutableStaged;
import dev.loupe.immutables.fixtures.ImmutableStrict;
import dev.loupe.immutables.fixtures.Lomboks.Interval;
import dev.loupe.immutables.fixtures.Lomboks.Window;
import dev.loupe.immutables.fixtures.Span;
import dev.loupe.immutables.fixtures.Styles.Extended;
import dev.loupe.immutables.fixtures.Written;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationTest {
  static Stream<Arguments> ranges() {
    return Stream.of(
        Arguments.of(
            ImmutableSpan.builder().from(1).to(3).addLabels("a", "b").build(), "from", "to"),
        Arguments.of(
            ImmutableStrict.builder().low(1).high(3).addTags("a", "b").build(), "low", "high"),
        Arguments.of(ImmutableStaged.builder().low(1).high(3).build(), "low", "high"),
        Arguments.of(new Extended.Builder().low(1).high(3).build(), "low", "high"),
        Arguments.of(Window.builder().setFrom(1).setTo(3).build(), "from", "to"));
  }

  @ParameterizedTest
  @MethodSource("ranges")
  void severalChangesAreCheckedOnce(Object range, String low, String high) {
    int before = Span.CHECKS.get();
    Object moved = Optics.edit(range).set(low, 5).set(high, 10).value();
    assertThat(Span.CHECKS.get() - before).isOne();
    assertThat(Deep.flatten(moved)).containsEntry(low, 5).containsEntry(high, 10);
    assertThat(Deep.merge(range, Map.of(low, 5, high, 10))).isEqualTo(moved);
    assertThat(Patch.diff(range, moved).apply(range)).isEqualTo(moved);
  }

  @ParameterizedTest
  @MethodSource("ranges")
  void aFailedCheckPassesThrough(Object range, String low, String high) {
    assertThatThrownBy(() -> Optics.path(low).set(range, 9))
        .isExactlyInstanceOf(IllegalStateException.class)
        .hasMessage("out of order");
    assertThatThrownBy(() -> Deep.merge(range, Map.of(low, 9, high, 8))).hasMessage("out of order");
  }

  @Test
  void withoutABuilderEachWitherIsChecked() {
    Interval interval = new Interval(1, 3);
    assertThat(Optics.edit(interval).set("to", 10).set("from", 5).value())
        .isEqualTo(new Interval(5, 10));
    assertThatThrownBy(() -> Optics.edit(interval).set("from", 5).set("to", 10).value())
        .hasMessage("out of order");
  }

  @Test
  void aHandWrittenBuildMethodRuns() {
    Object shelf = AutoValues.Shelf.of("a", "item");
    int before = Span.CHECKS.get();
    assertThat(Optics.path("label").set(shelf, "b").toString()).contains("label=b");
    assertThat(Span.CHECKS.get() - before).isOne();
  }

  @Test
  void aWithersOwnCheckRuns() {
    assertThatThrownBy(() -> Optics.path("grams").set(new Written.Parcel("c", 1, null), -1))
        .hasMessage("negative");
  }
}

package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.Forgetful.Client;
import dev.loupe.immutables.fixtures.Forgetful.Deaf;
import dev.loupe.immutables.fixtures.Forgetful.Log;
import dev.loupe.immutables.fixtures.Forgetful.Tunnel;
import dev.loupe.immutables.fixtures.ImmutableChild;
import dev.loupe.immutables.fixtures.ImmutableGuardian;
import dev.loupe.immutables.fixtures.ImmutableParent;
import dev.loupe.immutables.fixtures.ImmutablePoint;
import dev.loupe.immutables.fixtures.Namings.Speaker;
import dev.loupe.immutables.fixtures.Presets.Child;
import dev.loupe.immutables.fixtures.Presets.Parent;
import dev.loupe.immutables.fixtures.Presets.Tagged;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DroppedWriteTest {
  private final Child child = ImmutableChild.builder().name("c").note("old").build();

  @Test
  void aFactorysPresetDoesNotComeBack() {
    Client client = Client.builder().name("a").build();
    assertThat(Optics.path("proxy").delete(client)).isEqualTo(Client.direct("a"));
    assertThat(Deep.pick(client, "name")).isEqualTo(Client.direct("a"));
  }

  @Test
  void aPresetThatEveryBuilderHasIsRefused() {
    Tunnel tunnel = Tunnel.builder().proxy("mine").build();
    assertRefused(() -> Optics.path("proxy").delete(tunnel), "would not hold the new \"proxy\"");
  }

  @Test
  void anEditStoresWhatTheSingleStepsWould() {
    ImmutablePoint point = ImmutablePoint.builder().x(1).y(1).z("z").build();
    assertThat(Optics.edit(point).set("x", 2).delete("z").value())
        .isEqualTo(point.withX(2).withZ(null));
    Tagged tagged = new Tagged.Builder().x(1).y(1).build();
    assertThat(Optics.edit(tagged).set("x", 2).push("tags", "a").value().tags())
        .containsExactly("preset", "a");
  }

  @Test
  void aStoredValueGainsNoPreset() {
    record Slot(Tagged tagged) {}
    Map<String, Object> stored = Map.of("x", 1, "y", 1, "tags", List.of("preset"));
    assertThat(Optics.path("tagged").set(new Slot(null), stored).tagged().tags())
        .containsExactly("preset");
  }

  @Test
  void aChangeThatEqualsOverlooksIsStored() {
    Parent parent = ImmutableParent.builder().child(child).spare(child).build();
    assertThat(Optics.path("child.note").set(parent, "new").child().note()).isEqualTo("new");
    assertThat(Optics.path("spare.note").set(parent, "new").spare().orElseThrow().note())
        .isEqualTo("new");
  }

  @Test
  void withoutABuilderThatChangeIsRefused() {
    assertRefused(
        () -> Optics.path("child.note").set(ImmutableGuardian.of(child), "new"),
        "would not hold the new \"child\"");
  }

  @Test
  void aSetterThatAppendsOrIsIgnoredIsNotTrusted() {
    Log log = Log.builder().lines(List.of("a")).build();
    Object replaced = Optics.path("lines").set(log, List.of("b"));
    assertThat(replaced).isEqualTo(Log.builder().lines(List.of("b")).build());
    Deaf deaf = Deaf.builder().name("a").build();
    deaf.scribble("old");
    assertRefused(() -> Optics.path("note").set(deaf, "new"), "would not hold the new \"note\"");
  }

  @Test
  void aWitherMayLimitItsValueAndStampAVersion() {
    assertThat(Optics.path("volume").set(new Speaker(10, 1), 11)).isEqualTo(new Speaker(10, 2));
  }
}

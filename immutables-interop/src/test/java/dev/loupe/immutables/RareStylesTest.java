package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.ImmutableOtherBoth;
import dev.loupe.immutables.fixtures.ImmutableOtherBuild;
import dev.loupe.immutables.fixtures.ImmutableOtherWith;
import dev.loupe.immutables.fixtures.ImmutableOtherWithAlone;
import dev.loupe.immutables.fixtures.RareStyles.Constant;
import dev.loupe.immutables.fixtures.RareStyles.Crate;
import dev.loupe.immutables.fixtures.RareStyles.Created;
import dev.loupe.immutables.fixtures.RareStyles.Done;
import dev.loupe.immutables.fixtures.RareStyles.Lazy;
import dev.loupe.immutables.fixtures.RareStyles.OtherBoth;
import dev.loupe.immutables.fixtures.RareStyles.OtherWithAlone;
import dev.loupe.immutables.fixtures.RareStyles.PrefixedBuilder;
import dev.loupe.immutables.fixtures.RareStyles.PrefixedWither;
import dev.loupe.immutables.fixtures.RareStyles.Row;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RareStylesTest {
  private static <S> S renamed(S value) {
    return Optics.path("name").set(value, "b");
  }

  @Test
  void lombokWithAFieldPrefix() {
    assertThat(renamed(new PrefixedWither("a", true))).isEqualTo(new PrefixedWither("b", true));
    assertThat(Optics.path("open").set(new PrefixedWither("a", true), false).isOpen()).isFalse();
    assertThat(renamed(PrefixedBuilder.builder().name("a").size(1).build()))
        .isEqualTo(PrefixedBuilder.builder().name("b").size(1).build());
  }

  @Test
  void lombokWithAnotherBuildMethod() {
    assertThat(renamed(Created.builder().name("a").size(1).create()))
        .isEqualTo(Created.builder().name("b").size(1).create());
    assertThat(renamed(Done.builder().name("a").size(1).done()))
        .isEqualTo(Done.builder().name("b").size(1).done());
  }

  @Test
  void lombokWithAConstant() {
    Constant constant = Constant.builder().name("a").build();
    assertThat(renamed(constant)).isEqualTo(Constant.builder().name("b").build());
    assertRefused(() -> Optics.path("kinds").push(constant, "x"), "\"kinds\"");
  }

  @Test
  void lombokWithALazyField() {
    Lazy lazy = Lazy.builder().name("a").build();
    assertThat(renamed(lazy).getShout()).isEqualTo("b!");
    assertThat(lazy.getShout()).isEqualTo("a!");
    assertThat(renamed(lazy).getShout()).isEqualTo("b!");
  }

  @Test
  void autoValueWithOnlyCollectionBuilders() {
    assertThat(Optics.path("items[0]").set(Crate.of("a"), "b")).isEqualTo(Crate.of("b"));
    assertThat(Optics.path("counts.all").delete(Crate.of("a")).counts()).isEmpty();
  }

  @Test
  void immutablesWithOtherWithersOrAnotherBuildMethod() {
    assertThat(renamed(ImmutableOtherWith.builder().name("a").build()).name()).isEqualTo("b");
    assertThat(renamed(ImmutableOtherBuild.builder().name("a").create()).name()).isEqualTo("b");
    OtherBoth both = ImmutableOtherBoth.builder().name("a").addTags("t").create();
    assertThat(renamed(both)).isEqualTo(ImmutableOtherBoth.copyOf(both).copyWithName("b"));
    assertThat(renamed(both).tags()).isSameAs(both.tags());
    OtherWithAlone alone = ImmutableOtherWithAlone.of("a");
    assertThat(renamed(alone)).isEqualTo(ImmutableOtherWithAlone.of("b"));
    for (Object checked : List.of(both, alone)) {
      assertThatThrownBy(() -> Optics.path("name").set(checked, "")).hasMessage("out of order");
    }
  }

  @Test
  void whatWasALeafInTheFirstReleaseStaysOneToWholeValueTools() {
    for (Object value :
        List.of(
            new PrefixedWither("a", true),
            PrefixedBuilder.builder().build(),
            Created.builder().create(),
            Done.builder().done(),
            Constant.builder().build(),
            Lazy.builder().build(),
            Crate.of("a"),
            ImmutableOtherBoth.builder().name("a").create())) {
      assertThat(Deep.flatten(Map.of("k", value))).isEqualTo(Map.of("k", value));
    }
    assertThat(Deep.paths(ImmutableOtherWith.builder().name("a").build())).containsExactly("name");
    assertThat(Deep.paths(ImmutableOtherBuild.builder().name("a").create()))
        .containsExactly("name");
  }

  @Test
  void aMethodThatDoesMoreThanBuildIsNotCalled() {
    Row row = Row.builder().name("a").save();
    assertRefused(() -> renamed(row), "cannot open");
    assertThat(Row.SAVED).containsExactly(row);
  }
}

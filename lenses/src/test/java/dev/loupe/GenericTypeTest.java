package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Tier;
import dev.loupe.optic.Lens;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Type arguments reach the components that use them, however they are written. */
@SuppressWarnings("ArrayRecordComponent") // Users have these, so Loupe must work on them.
class GenericTypeTest {
  record Uses<T>(
      List<T> list,
      List<? extends T> wildcard,
      List<T>[] array,
      Map<String, List<T>> nested,
      List<String> plain) {}

  interface Holder<A, B> {}

  interface Swapped<X, Y> extends Holder<Y, X> {}

  record Pair<L, R>(L left, R right) implements Swapped<L, R> {}

  record Root(Uses<Long> uses, Holder<Long, Tier> holder) {}

  record Primitives(
      Primitives next, double real, float small, long whole, char letter, boolean flag) {}

  private static final Root ROOT =
      new Root(new Uses<>(null, null, null, null, null), new Pair<>(Tier.BASIC, 0L));

  @Test
  void aTypeVariableIsFoundInsideOtherTypes() {
    for (String path : List.of("list[0]", "wildcard[0]", "array[0][0]", "nested.k[0]")) {
      PathOptic element = Optics.path("uses." + path);
      assertThat(element.get(element.set(ROOT, 1))).as(path).isEqualTo(1L);
    }
    assertRefused(() -> Optics.path("uses.plain[0]").set(ROOT, 1), "where String is declared");
  }

  @Test
  void aTypeVariableIsFollowedThroughSupertypes() {
    assertThat(Deep.merge(ROOT, json("{'holder':{'left':'GOLD','right':1}}")).holder())
        .isEqualTo(new Pair<>(Tier.GOLD, 1L));
  }

  @Test
  void eachPrimitiveIsComparedAsItself() {
    Primitives inner = new Primitives(null, 1.25, 1.25f, 1L << 60, 'a', true);
    Primitives outer = new Primitives(inner, 0, 0, 0, 'z', false);
    Lens<Primitives, Primitives> next = Optics.lens(Primitives::next);
    assertThat(next.field(Primitives::real).set(outer, 1.5).next().real()).isEqualTo(1.5);
    assertThat(next.field(Primitives::small).set(outer, 1.5f).next().small()).isEqualTo(1.5f);
    assertThat(next.field(Primitives::whole).update(outer, n -> n + 1).next().whole())
        .isEqualTo((1L << 60) + 1);
    assertThat(next.field(Primitives::flag).set(outer, false).next().flag()).isFalse();
    assertThat(next.field(Primitives::letter).set(outer, 'a')).isSameAs(outer);
    assertThat(next.field(Primitives::real).set(outer, 1.25)).isSameAs(outer);
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Item;
import dev.loupe.Model.Opaque;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadTest {
  private static final Object DOC =
      json(
          "{'a':{'n':null,'s':'text','xs':[1,2.0,null]},'us':[{'id':1,'x':5},{'id':2}],'none':[]}");

  @Test
  void aStoredNullIsPresent() {
    assertThat(Optics.path("a.n").has(DOC)).isTrue();
    assertThat(Optics.path("a.n").getOrElse(DOC, "fallback")).isNull();
    assertThat(Optics.path("a.n").getAll(DOC)).containsExactly((Object) null);
    assertThat(Optics.path("a.n").find(DOC, Object.class)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b",
        "a.n.x",
        "a.s.0",
        "a.s.length",
        "a.xs.size",
        "a.xs.3",
        "a.xs[-4]",
        "a.class",
        "a.__proto__"
      })
  void aWrongShapeIsAbsent(String text) {
    assertThat(Optics.path(text).has(DOC)).isFalse();
    assertThat(Optics.path(text).get(DOC)).isNull();
    assertThat(Optics.path(text).getOrElse(DOC, "fallback")).isEqualTo("fallback");
    assertThat(Optics.path(text).getAll(null)).isEmpty();
  }

  @Test
  void aPathCallsNoOtherMethod() {
    assertThat(Optics.path("owner.hashCode").has(Model.SHOP)).isFalse();
    assertThat(Optics.path("secret").has(new Opaque())).isFalse();
    assertThat(Optics.path("year").has(LocalDate.EPOCH)).isFalse();
  }

  @Test
  void wildcardsCollect() {
    assertThat(Optics.path("us.*.id").get(DOC)).isEqualTo(list(1, 2));
    assertThat(Optics.path("us.*.x").getAll(DOC)).containsExactly(5);
    assertThat(Optics.path("us.*.id").has(DOC)).isTrue();
    assertThat(Optics.path("us.*.x").has(DOC)).isFalse();
    assertThat(Optics.path("none.*").has(DOC)).isFalse();
    assertThat(Optics.path("none.*").get(DOC)).isEqualTo(list());
    assertThat(Optics.path("none.*").getOrElse(DOC, 0)).isEqualTo(0);
    assertThat(Optics.path("*").getAll(new Item("a", 1))).containsExactly("a", 1);
  }

  @Test
  void stepsInCodeRead() {
    assertThat(Optics.path("a.xs[-3]").get(DOC)).isEqualTo(1);
    assertThat(Optics.at("a", "xs", "1").get(DOC)).isEqualTo(2.0);
    assertThat(Optics.path("us").first(user -> !Optics.path("x").has(user)).key("id").get(DOC))
        .isEqualTo(2);
    assertThat(Optics.path("a.xs.*").where(x -> x.equals(1)).getAll(DOC)).containsExactly(1);
    assertThat(Optics.path("a.xs").first(x -> x.equals(9)).has(DOC)).isFalse();
    assertThat(Optics.path("a.n").orElse(map("k", 3)).key("k").get(DOC)).isEqualTo(3);
    assertThat(Optics.path("a.s").orElse("other").get(DOC)).isEqualTo("text");
  }

  @Test
  void findChecksTheType() {
    assertThat(Optics.path("a.s").find(DOC, String.class)).contains("text");
    assertThat(Optics.path("a.s").find(DOC, Integer.class)).isEmpty();
    assertThat(Optics.path("a.xs.1").find(DOC, int.class)).contains(2);
    assertThat(Optics.path("nope").find(DOC, Object.class)).isEmpty();
    assertThat(Optics.path("a.xs").findList(DOC, Long.class)).contains(Arrays.asList(1L, 2L, null));
    assertThat(Optics.path("us.*.id").findList(DOC, Integer.class)).contains(List.of(1, 2));
    assertThat(Optics.path("a.xs").findList(DOC, String.class)).isEmpty();
    assertThat(Optics.path("a").findList(DOC, Object.class)).isEmpty();
    assertThat(Optics.path("us.0").findMap(DOC, Long.class)).contains(Map.of("id", 1L, "x", 5L));
    assertThat(Optics.path("a").findMap(DOC, String.class)).isEmpty();
    assertThat(Optics.path("us").findMap(DOC, Object.class, Object.class)).isEmpty();
    assertThat(Optics.path("").findMap(Map.of(1, "a"), String.class)).isEmpty();
    assertThat(Optics.path("").findMap(Map.of(1, "a"), Long.class, String.class))
        .contains(Map.of(1L, "a"));
    assertThat(Optics.path("").findMap(Map.of(1, "a", 1L, "b"), Long.class, String.class))
        .isEmpty();
  }

  @Test
  void aPathLooksThroughOptionals() {
    Object doc =
        map(
            "some",
            Optional.of(Optional.of(map("k", OptionalInt.of(1)))),
            "none",
            Optional.empty());
    assertThat(Optics.path("some.k").get(doc)).isEqualTo(1);
    assertThat(Optics.path("some.*").getAll(doc)).containsExactly(1);
    assertThat(Optics.path("none").has(doc)).isFalse();
    assertThat(Optics.path("none.k").has(doc)).isFalse();
  }
}

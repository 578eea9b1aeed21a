package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Box;
import dev.loupe.Model.Card;
import dev.loupe.Model.Opaque;
import dev.loupe.Model.User;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pcollections.TreePMap;

class PickAndOmitTest {
  private static final Object DOC =
      json("{'us':[{'id':1,'pw':'a'},{'id':2,'pw':'b'},{'id':3}],'m':{'k':null},'n':1}");

  @Test
  void pathsReferToTheInput() {
    assertThat(Deep.omit(list(0, 1, 2, 3), "0", "1", "[-1]", "1")).isEqualTo(list(2));
    assertThat(Deep.pick(list(0, 1, 2, 3), "3", "1")).isEqualTo(list(1, 3));
    assertThat(Deep.omit(DOC, "us.0", "us.*.pw", "m.k", "n"))
        .isEqualTo(json("{'us':[{'id':2},{'id':3}],'m':{}}"));
    assertThat(Deep.pick(DOC, "us.*.pw", "m.k", "n.x", "zz"))
        .isEqualTo(json("{'us':[{'pw':'a'},{'pw':'b'}],'m':{'k':null}}"));
  }

  @Test
  void whatIsKeptWholeIsShared() {
    assertThat(Optics.path("us").get(Deep.pick(DOC, "us.0.id", "us")))
        .isSameAs(Optics.path("us").get(DOC));
    assertThat(Deep.pick(DOC, "")).isSameAs(DOC);
    assertThat(Deep.pick(DOC, "*")).isSameAs(DOC);
    assertThat(Deep.omit(DOC, "", "zz", "us.9", "n.x")).isSameAs(DOC);
    assertThat(Deep.pick(DOC, "m.zz")).isEqualTo(map());
  }

  @Test
  void stepsInCodeSelect() {
    assertThat(Deep.omit(list(1, 2, 1), Optics.path("*").where(x -> x.equals(1))))
        .isEqualTo(list(2));
    assertThat(
            Deep.omit(
                list(1, 2, 1), Optics.at().first(x -> x.equals(1)), Optics.at().first(x -> false)))
        .isEqualTo(list(2, 1));
    assertThat(Deep.pick(Set.of(1, 2), Optics.path("*").where(x -> x.equals(1))))
        .containsExactly(1);
  }

  @Test
  void recordsLoseComponentsAsInDelete() {
    assertThat(Deep.pick(Model.ANN, "name"))
        .isEqualTo(new User("Ann", null, null, Optional.empty(), null));
    assertThat(
            Deep.omit(Model.SHOP, "orders.*.payment.number", "owner.nope")
                .orders()
                .get("o1")
                .payment())
        .isEqualTo(new Card("main", null));
    assertThat(Deep.omit(new Box<>(Optional.of(Map.of(1, "a", 2, "b"))), "value.1").value())
        .contains(Map.of(2, "b"));
    assertThat(Deep.omit(TreePMap.singleton(String.CASE_INSENSITIVE_ORDER, "Token", 1), "token"))
        .isEmpty();
    assertRefused(() -> Deep.pick(Model.ANN, "address.city"), "in address.zip", "primitive");
    assertRefused(
        () -> Deep.omit(map("o", new Opaque()), "o.secret"),
        "Cannot omit \"o.secret\" at step \"secret\"",
        "cannot open");
  }

  @Test
  void coalesceTakesTheFirstValue() {
    assertThat(Deep.coalesce(DOC, "zz", "m.k", "us.*.pw", "n")).contains("a");
    assertThat(Deep.coalesce(DOC, "zz", "m.k")).isEmpty();
  }
}

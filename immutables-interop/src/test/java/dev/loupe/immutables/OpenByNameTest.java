package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.immutables.fixtures.Constructed.Fee;
import dev.loupe.immutables.fixtures.Constructed.Login;
import dev.loupe.immutables.fixtures.Constructed.Member;
import dev.loupe.immutables.fixtures.Constructed.Money;
import dev.loupe.immutables.fixtures.Constructed.Purchase;
import dev.loupe.jsonpath.Query;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A class with only a constructor is a leaf, except to whatever names one of its attributes. */
class OpenByNameTest {
  private record Line(Money price, Optional<Money> tip) {}

  private final Money price = new Money(250, "EUR");
  private final Money dearer = new Money(300, "EUR");
  private final Map<String, Object> cart = Map.of("price", price);
  private final Purchase purchase =
      new Purchase(new Login("ann", "a"), price, List.of(new Login("bo", "b")));

  @Test
  void toolsForWholeValuesSeeALeaf() {
    assertThat(Optics.path("price.cents").get(cart)).isEqualTo(250L);
    assertThat(Deep.flatten(cart)).isEqualTo(cart);
    assertThat(Deep.paths(cart)).containsExactly("price");
    assertThat(Deep.freeze(purchase)).isSameAs(purchase);
    assertThat(Deep.thaw(purchase)).isSameAs(purchase);
    assertThat(Deep.pick(price, new String[0])).isSameAs(price);
    assertThat(Deep.merge(cart, Map.of("price", dearer)).get("price")).isSameAs(dearer);
    assertThat(Deep.equal(new Fee(1), new Fee(1))).isFalse();
    assertThat(Patch.diff(cart, Map.of("price", dearer)).toList())
        .containsExactly(Map.of("op", "replace", "path", "/price", "value", dearer));
    assertRefused(() -> Optics.path("price").clear(cart), "Money", "one value");
  }

  @Test
  void aWildcardSeesALeaf() {
    assertThat(Optics.path("price.*").getAll(cart)).isEmpty();
    assertThat(Query.of("$.price.*").getAll(cart)).isEmpty();
    assertThat(Optics.path("price.*").ifPresent().set(cart, 1)).isSameAs(cart);
    assertRefused(() -> Optics.path("price.*").set(cart, 1), "one value");
    assertRefused(() -> Query.of("$.price.*").set(cart, 1), "one value");
    assertRefused(() -> Deep.omit(cart, "price.*"), "one value");
    assertRefused(() -> Optics.traversal(Money.class, "*", Object.class), "one value");
  }

  @Test
  void aDraftIsALeafToo() {
    assertRefused(() -> Optics.edit(cart).set("price.cents", 1).clear("price"), "found Money");
    assertThat(
            Optics.edit(cart)
                .set("price.cents", 300)
                .set(Optics.path("price.*").ifPresent(), null)
                .value())
        .isEqualTo(Map.of("price", dearer));
    assertThat(Optics.edit(cart).set("price.cents", 1).merge("price", dearer).value().get("price"))
        .isSameAs(dearer);
  }

  @Test
  void aNameGoesIn() {
    Line line = new Line(price, Optional.of(price));
    Line changed = new Line(dearer, Optional.of(price));
    assertThat(Optics.path(Line.class, "price.cents", Long.class).set(line, 300L))
        .isEqualTo(changed);
    assertThat(Optics.lens(Line::price).andThen(Optics.lens(Money::getCents)).set(line, 300L))
        .isEqualTo(changed);
    assertThat(Query.of("$.price.cents").set(line, 300)).isEqualTo(changed);
    assertThat(Deep.merge(line, Map.of("price", Map.of("cents", 300)))).isEqualTo(changed);
    assertThat(Deep.merge(price, Map.of("cents", 300))).isEqualTo(dearer);
    assertThat(Optics.path("tip.cents").set(line, 300).tip()).contains(dearer);
    Patch patch =
        Patch.from(
            List.of(
                Map.of("op", "replace", "path", "/price/cents", "value", 300),
                Map.of("op", "test", "path", "/price/cents", "value", 300)));
    assertThat(patch.apply(line)).isEqualTo(changed);
    assertRefused(() -> Optics.path(Line.class, "price.cent", Long.class), "cents");
  }

  @Test
  void untouchedBranchesAreShared() {
    Purchase renamed = Optics.path("login.user").set(purchase, "cy");
    assertThat(renamed.getPrice()).isSameAs(price);
    assertThat(renamed.getWitnesses()).isSameAs(purchase.getWitnesses());
  }

  @Test
  void pickOmitAndExplainFollowTheirPath() {
    Login login = purchase.getLogin();
    assertThat(Deep.omit(purchase, "login.password").getLogin()).isEqualTo(new Login("ann", null));
    assertThat(Deep.omit(purchase, "login.other")).isSameAs(purchase);
    assertThat(Deep.pick(purchase, "login.user", "price"))
        .isEqualTo(new Purchase(new Login("ann", null), price, null));
    assertThat(Deep.pick(login, "other")).isEqualTo(new Login(null, null));
    assertThat(Optics.path("login.other").explain(purchase).toString())
        .contains("no such component");
    assertThat(Optics.path("login.*").explain(purchase).toString()).contains("one value");
  }

  @Test
  void aSearchLooksInside() {
    assertThat(Deep.omit(purchase, Query.of("$..password")))
        .isEqualTo(new Purchase(new Login("ann", null), price, List.of(new Login("bo", null))));
    assertThat(Query.of("$..user").getAll(purchase)).containsExactly("ann", "bo");
    assertThat(Query.of("$..user").locate(purchase))
        .map(Object::toString)
        .containsExactly("login.user", "witnesses[0].user");
    assertThat(Query.of("$.witnesses[?@.user == 'bo'].password").getAll(purchase))
        .containsExactly("b");
    assertThat(Optics.of(Purchase.class).everywhere(Money.class).set(purchase, dearer).getPrice())
        .isSameAs(dearer);
    assertThat(Optics.of(Purchase.class).everywhere(Long.class).set(purchase, 300L).getPrice())
        .isEqualTo(dearer);
  }

  @Test
  void aFieldWithoutAGetterIsNeverSkippedInSilence() {
    Map<String, Member> team = Map.of("lead", new Member("secret", "Ann", 7));
    assertRefused(() -> Deep.omit(team, Query.of("$..password")), "\"password\"");
    assertRefused(() -> Deep.omit(team, Query.of("$.lead.password")), "\"password\"");
    assertRefused(() -> Deep.omit(team, "lead.password"), "\"password\"");
    assertRefused(() -> Optics.path("lead.password").delete(team), "\"password\"");
    assertThat(Query.of("$.lead.name").set(team, "Bo").get("lead").getName()).isEqualTo("Bo");
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Model.Address;
import dev.loupe.Model.Box;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.Model.Opaque;
import dev.loupe.Model.Order;
import dev.loupe.Model.Shop;
import dev.loupe.Model.Tier;
import dev.loupe.Model.User;
import dev.loupe.optic.OptionalOptic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent") // Users have these, so Loupe must work on them.
class CheckedPathTest {
  sealed interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  record Failed<T>(String message) implements Result<T> {}

  record Page(
      Optional<List<Map<Tier, Result<Box<Address>>>>> rows,
      Box<String> title,
      Map<String, Object> any,
      Opaque opaque,
      Item[] array,
      Box<Item> boxed,
      Number number) {}

  @Test
  void followsGenericTypesThroughEveryContainer() {
    Page page =
        new Page(
            Optional.of(List.of(Map.of(Tier.GOLD, new Ok<>(new Box<>(Model.OSLO))))),
            new Box<>("t"),
            Map.of("a", list(1)),
            null,
            new Item[] {new Item("a", 1)},
            new Box<>(new Item("b", 2)),
            5);
    OptionalOptic<Page, String> city =
        Optics.path(Page.class, "rows[0].GOLD.value.value.city", String.class);
    assertThat(city.get(city.update(page, name -> name + "!"))).isEqualTo("Oslo!");
    assertThat(Optics.path(Page.class, "rows[0].GOLD.message", String.class).has(page)).isFalse();
    assertThat(Optics.path(Page.class, "title.value", CharSequence.class).get(page)).isEqualTo("t");
    assertThat(
            Optics.path(Page.class, "boxed.value.qty", int.class)
                .set(page, 3)
                .boxed()
                .value()
                .qty())
        .isEqualTo(3);
    assertThat(Optics.path(Page.class, "any.a.0", Long.class).get(page)).isEqualTo(1L);
    assertThat(Optics.path(Page.class, "number", Long.class).get(page)).isEqualTo(5L);
    assertThat(Optics.traversal(Page.class, "array.*.*", String.class).getAll(page))
        .containsExactly("a");
    assertThat(Optics.path(Page.class, "", Page.class).get(page)).isSameAs(page);
    assertThat(Optics.path(Order.class, "payment", Cash.class).has(Model.ORDER)).isFalse();
  }

  @Test
  void failsWhenItIsBuilt() {
    assertRefused(
        () -> Optics.path(Shop.class, "owner.adress.city", String.class),
        "owner.adress.city",
        "at step \"adress\"",
        "User has no component",
        "Did you mean \"address\"?");
    assertRefused(
        () -> Optics.path(Order.class, "payment.cent", Long.class),
        "Payment has no component",
        "\"cents\"",
        "number");
    assertRefused(
        () -> Optics.path(Shop.class, "owner.address.zip", Long.class), "leads to int, not Long");
    assertRefused(
        () -> Optics.path(Page.class, "rows[0].GOLD.value.value", String.class),
        "leads to Address, not String");
    assertRefused(
        () -> Optics.path(Page.class, "rows[0].SILVER", Object.class), "keys are of type Tier");
    assertRefused(() -> Optics.path(Page.class, "rows.first", Object.class), "Use an index");
    assertRefused(
        () -> Optics.path(Page.class, "title.value.x", Object.class), "String has no children");
    assertRefused(() -> Optics.path(Page.class, "opaque.secret", Object.class), "cannot open");
    assertRefused(
        () -> Optics.path(Order.class, "tags.0", String.class), "Set<String> has no keys");
    assertThatThrownBy(() -> Optics.path(Item.class, "unrelated", String.class))
        .message()
        .endsWith("\"unrelated\". Use one of: sku, qty.");
  }

  @Test
  void aFusedPathKeepsTheRulesOfAPath() {
    OptionalOptic<User, String> boss = Optics.path(User.class, "manager.name", String.class);
    User unnamed = new User(null, null, null, Optional.empty(), null);
    assertThat(boss.get(Model.ANN)).isNull();
    assertThat(boss.update(Model.ANN, name -> name + "!")).isSameAs(Model.ANN);
    assertThat(Optics.path(User.class, "name", String.class).update(unnamed, name -> name + "!"))
        .isSameAs(unnamed);
    assertThat(Optics.path(User.class, "address.zip", int.class).update(unnamed, zip -> 1))
        .isSameAs(unnamed);
    assertRefused(() -> boss.set(Model.ANN, "x"), "found null where User is declared");
  }
}

package dev.loupe;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Address;
import dev.loupe.Model.Box;
import dev.loupe.Model.Card;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.Model.Order;
import dev.loupe.Model.Payment;
import dev.loupe.Model.Shop;
import dev.loupe.Model.Tier;
import dev.loupe.Model.User;
import dev.loupe.optic.Iso;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class DeleteTest {
  private static final Iso<Order, Order> ORDER = Optics.of(Order.class);

  @Test
  void aTypedOpticRemovesEntriesAndElements() {
    assertThat(Optics.of(Shop.class).key(Shop::orders, "o1").delete(Model.SHOP).orders()).isEmpty();
    assertThat(Optics.of(Shop.class).values(Shop::orders).delete(Model.SHOP).orders()).isEmpty();
    assertThat(ORDER.index(Order::items, -1).delete(Model.ORDER).items())
        .extracting(Item::sku)
        .containsExactly("a", "b");
    assertThat(ORDER.first(Order::items, item -> item.qty() > 1).delete(Model.ORDER).items())
        .extracting(Item::sku)
        .containsExactly("a", "c");
    assertThat(ORDER.each(Order::items).where(item -> item.qty() != 2).delete(Model.ORDER).items())
        .containsExactly(new Item("b", 2));
    assertThat(ORDER.each(Order::tags).delete(Model.ORDER).tags()).isEmpty();
    record Wallet(List<Payment> all) {}
    Wallet wallet = new Wallet(List.of(new Card("a", "1"), new Cash("b", 2)));
    assertThat(Optics.of(Wallet.class).each(Wallet::all).as(Card.class).delete(wallet).all())
        .containsExactly(new Cash("b", 2));
  }

  @Test
  void aComponentBecomesNullOrEmpty() {
    User full = new User("Bo", Model.OSLO, Model.ANN, Optional.of("B"), Tier.GOLD);
    assertThat(Optics.lens(User::address).field(Address::city).delete(full).address().city())
        .isNull();
    assertThat(Optics.of(User.class).nullable(User::manager).delete(full).manager()).isNull();
    assertThat(Optics.of(User.class).optional(User::nickname).delete(full).nickname()).isEmpty();
    assertThat(Optics.lens(User::nickname).delete(full).nickname()).isEmpty();
    assertThat(Optics.path("nickname").delete(full).nickname()).isEmpty();
    assertThat(Optics.path("*").delete(full))
        .isEqualTo(new User(null, null, null, Optional.empty(), null));
    assertThat(
            Optics.lens(Box<String>::value, (box, value) -> new Box<>(value))
                .delete(new Box<>("x"))
                .value())
        .isNull();
    assertThat(
            Optics.lens(Box<String>::value)
                .andThen(Optics.iso((String s) -> s + "!", s -> s))
                .delete(new Box<>("x"))
                .value())
        .isNull();
  }

  @Test
  void aPrimitiveCannotBeDeleted() {
    assertRefused(
        () -> Optics.lens(Item::qty).delete(new Item("a", 1)),
        "Cannot delete \"Item.qty\"",
        "primitive int");
    assertRefused(() -> Optics.path("qty").delete(new Item("a", 1)), "primitive int");
  }

  @Test
  void nothingToDeleteGivesTheSameRoot() {
    for (String path :
        List.of(
            "",
            "orders.o2.items",
            "owner.manager",
            "owner.manager.name",
            "owner.nickname",
            "owner.nope",
            "orders.o1.items.3",
            "orders.o1.items.x",
            "owner.tier.x",
            "stock.x")) {
      assertThat(Optics.path(path).delete(Model.SHOP)).as(path).isSameAs(Model.SHOP);
    }
    assertThat(Optics.of(User.class).nullable(User::manager).delete(Model.ANN)).isSameAs(Model.ANN);
    assertThat(Optics.of(User.class).optional(User::nickname).orElse("x").delete(Model.ANN))
        .isSameAs(Model.ANN);
    assertThat(Optics.lens(User::nickname).delete(Model.ANN)).isSameAs(Model.ANN);
    assertThat(ORDER.delete(Model.ORDER)).isSameAs(Model.ORDER);
  }

  @Test
  void anEmptyOptionalIsRemovedAsAnyOtherValue() {
    Map<String, Object> holder = Map.of("k", Optional.empty());
    assertThat(Optics.path("k").delete(holder)).isEmpty();
    assertThat(Optics.edit(holder).delete("k").value()).isEmpty();
    assertThat(
            Optics.path("*").delete(List.of(Optional.empty(), OptionalInt.empty(), Optional.of(1))))
        .isEmpty();
    assertThat(Optics.path("[0]").delete(List.of(Optional.of(Optional.empty())))).isEmpty();
    assertThat(Optics.path("k.x").delete(holder)).isSameAs(holder);
    assertThat(Optics.path("k").ifPresent().delete(holder)).isSameAs(holder);
    assertThat(Optics.path("k").clear(holder)).isSameAs(holder);
  }
}

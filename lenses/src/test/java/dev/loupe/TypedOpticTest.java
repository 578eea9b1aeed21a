package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Model.Box;
import dev.loupe.Model.Card;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.Model.Opaque;
import dev.loupe.Model.Order;
import dev.loupe.Model.Payment;
import dev.loupe.Model.Range;
import dev.loupe.Model.Shop;
import dev.loupe.Model.User;
import dev.loupe.optic.Accessor;
import dev.loupe.optic.Lens;
import dev.loupe.optic.OptionalOptic;
import dev.loupe.optic.Traversal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TypedOpticTest {
  private static final Lens<User, String> BOSS = Optics.lens(User::manager).field(User::name);

  @Test
  void anOpticReadsLikeAPath() {
    assertThat(Optics.of(Order.class).each(Order::items).field(Item::qty))
        .hasToString("Order.items[*].qty");
    assertThat(Optics.of(Shop.class).key(Shop::orders, "o.1").index(Order::items, -1))
        .hasToString("Shop.orders[\"o.1\"].items[-1]");
    assertThat(Optics.lens(Order::payment).as(Card.class).where(card -> true).orElse(null))
        .hasToString("Order.payment[as Card][where][orElse]");
    assertThat(Optics.of(Payment.class).as(Card.class).field(Card::label))
        .hasToString("Payment[as Card].label");
    assertThat(Optics.of(Order.class).first(Order::items, item -> true))
        .hasToString("Order.items[first]");
    assertThat(Optics.lens(Order::payment).field(Payment::label))
        .hasToString("Order.payment.label");
    assertThat(
            List.of(
                BOSS,
                Optics.of(User.class),
                Optics.of(Payment.class).as(Cash.class),
                Optics.path(User.class, "address.city", String.class)))
        .hasToString("[User.manager.name, User, Payment[as Cash], address.city]");
  }

  @Test
  @SuppressWarnings("NullOptional")
  void setMakesAnAbsentFocusWhereTheLastStepCan() {
    assertThat(Optics.of(User.class).nullable(User::manager).set(Model.ANN, Model.ANN).manager())
        .isSameAs(Model.ANN);
    assertThat(Optics.of(User.class).optional(User::nickname).set(Model.ANN, "A").nickname())
        .contains("A");
    assertThat(
            Optics.of(User.class)
                .optional(User::nickname)
                .set(new User("", null, null, null, null), "A")
                .nickname())
        .contains("A");
    assertThat(
            Optics.of(Shop.class).key(Shop::stock, 3).set(new Shop(null, null, null), 1L).stock())
        .isEqualTo(Map.of(3, 1L));
    assertThat(Optics.of(Order.class).index(Order::items, 3).set(Model.ORDER, new Item("x", 1)))
        .isSameAs(Model.ORDER);
    assertThat(Optics.of(User.class).nullable(User::manager).field(User::name).set(Model.ANN, "x"))
        .isSameAs(Model.ANN);
    assertThat(Optics.of(Shop.class).key(Shop::orders, "o2").each(Order::tags).set(Model.SHOP, "x"))
        .isSameAs(Model.SHOP);
  }

  @Test
  void anIndexWritesWhereItReadsWhenAnOptionalStandsForTheList() {
    @SuppressWarnings("unchecked") // Erasure lets a generic component hold another type.
    Box<List<Integer>> box = (Box<List<Integer>>) (Box<?>) new Box<>(Optional.of(List.of(1, 5)));
    OptionalOptic<Box<List<Integer>>, Integer> head =
        Optics.iso((Box<List<Integer>> b) -> b, b -> b).index(Box::value, 0);
    assertThat(head.find(box)).contains(1);
    assertThat(head.set(box, 2)).isEqualTo(new Box<>(Optional.of(List.of(2, 5))));
  }

  @Test
  void updateLeavesAnAbsentFocusAloneUnlessItHasADefault() {
    OptionalOptic<Shop, Long> stock = Optics.of(Shop.class).key(Shop::stock, 3);
    assertThat(stock.update(Model.SHOP, count -> count + 1)).isSameAs(Model.SHOP);
    assertThat(stock.orElse(10L).get(Model.SHOP)).isEqualTo(10L);
    Shop counted = stock.orElse(10L).update(Model.SHOP, count -> count + 1);
    assertThat(stock.orElse(10L).update(counted, count -> count + 1).stock())
        .isEqualTo(Map.of(3, 12L));
    Lens<Shop, Order> fresh = Optics.of(Shop.class).key(Shop::orders, "o2").orElse(Model.ORDER);
    assertThat(fresh.index(Order::items, 9).set(Model.SHOP, null)).isSameAs(Model.SHOP);
    assertThat(fresh.field(Order::tags).set(Model.SHOP, Set.of()).orders().get("o2").tags())
        .isEmpty();
  }

  @Test
  void aTraversalHasEveryStep() {
    Traversal<List<Shop>, Shop> shops = Optics.traversal("*", Shop.class);
    Shop managed =
        Optics.lens(Shop::owner)
            .set(Model.SHOP, new User("Bo", null, Model.ANN, Optional.of("B"), null));
    List<Shop> both = List.of(Model.SHOP, managed);
    assertThat(shops.field(Shop::owner).nullable(User::manager).getAll(both))
        .containsExactly(Model.ANN);
    assertThat(shops.andThen(Optics.lens(Shop::owner)).optional(User::nickname).getAll(both))
        .containsExactly("B");
    assertThat(shops.key(Shop::orders, "o1").getAll(both))
        .containsExactly(Model.ORDER, Model.ORDER);
  }

  @Test
  void aNullOnTheWayIsAbsentForAnOptionalOptic() {
    OptionalOptic<User, String> boss = BOSS.where(name -> true);
    assertThat(boss.get(null)).isNull();
    assertThat(boss.find(Model.ANN)).isEmpty();
    assertThat(boss.set(Model.ANN, "x")).isSameAs(Model.ANN);
    assertThat(Optics.of(Order.class).each(Order::items).getAll(new Order(null, null, null)))
        .isEmpty();
    assertThat(
            Optics.of(Order.class)
                .first(Order::items, item -> true)
                .set(new Order(null, null, null), null)
                .items())
        .isNull();
  }

  @Test
  void aNullOnTheWayIsAnErrorForALens() {
    assertRefused(
        () -> BOSS.get(Model.ANN), "Cannot get \"User.manager.name\"", "found null", "nullable");
    assertRefused(() -> BOSS.set(Model.ANN, "x"), "Cannot set", "found null");
    assertRefused(() -> BOSS.update(null, name -> name), "Cannot update", "found null");
    assertRefused(() -> Optics.edit(Model.ANN).set(BOSS, "x"), "found null");
    assertRefused(
        () -> Optics.lens(Order::payment).field(Payment::label).get(new Order(null, null, null)),
        "at step \"label\"");
    assertRefused(
        () -> Optics.lens(Item::qty).set(new Item("a", 1), null),
        "Cannot set \"Item.qty\"",
        "found null where int");
    assertRefused(
        () -> Optics.lens(Item::qty).update(new Item("a", 1), qty -> null), "Cannot update");
    assertThat(Optics.lens(User::manager).get(Model.ANN)).isNull();
  }

  @Test
  void onlyAnAccessorReferenceMakesALens() {
    String prefix = "x";
    assertRefused(
        () -> Optics.lens((User user) -> user.name()),
        "not an accessor reference",
        "Optics.lens(getter, setter)");
    assertRefused(() -> Optics.<String, String>lens(prefix::concat), "not an accessor reference");
    assertRefused(
        () ->
            Optics.lens(
                new Accessor<User, String>() {
                  private static final long serialVersionUID = 1;

                  @Override
                  public String apply(User user) {
                    return user.name();
                  }
                }),
        "not an accessor reference");
    assertRefused(() -> Optics.lens(User::toString), "User::toString", "no writable component");
    assertRefused(() -> Optics.lens(Opaque::secret), "Opaque::secret", "immutables-interop");
  }

  @Test
  void aLongChainOfAccessorsWorks() {
    User top = Model.ANN;
    Lens<User, User> lens = Optics.of(User.class);
    for (int i = 0; i < 20; i++) {
      top = new User("u" + i, null, top, Optional.empty(), null);
      lens = lens.field(User::manager);
    }
    assertThat(lens.get(top)).isSameAs(Model.ANN);
    assertThat(
            Optics.path("manager.".repeat(20) + "name").get(lens.field(User::name).set(top, "x")))
        .isEqualTo("x");
    assertThat(Optics.path(User.class, "manager.".repeat(20) + "name", String.class).get(top))
        .isEqualTo("Ann");
  }

  @Test
  void validationRunsAndItsExceptionPassesThrough() {
    assertThatThrownBy(() -> Optics.lens(Range::from).set(new Range(1, 3), 5))
        .isExactlyInstanceOf(IllegalStateException.class);
  }

  @Test
  void aTypedPathTreatsOtherTypesAsAbsent() {
    OptionalOptic<Object, Integer> n = Optics.path("a.n", Integer.class);
    Object text = json("{'a':{'n':'x'}}");
    assertThat(n.has(text)).isFalse();
    assertThat(n.update(text, v -> v + 1)).isSameAs(text);
    assertThat(n.set(text, 1)).isEqualTo(n.set(map(), 1)).isEqualTo(json("{'a':{'n':1}}"));
    assertThat(n.update(json("{'a':{'n':2.0}}"), v -> v + 1)).isEqualTo(json("{'a':{'n':3}}"));
    assertThat(n.set(json("{'a':{'n':2.5}}"), 1)).isEqualTo(json("{'a':{'n':1}}"));
    assertRefused(() -> n.update(json("{'a':{'n':2.5}}"), v -> v + 1), "not exactly Integer");
    assertRefused(() -> Optics.path("a.*", String.class), "wildcard", "Optics.traversal");
  }

  @Test
  void aLensOnACollectionAppendsAndGoesOnToItsElements() {
    Lens<Order, List<Item>> items = Optics.lens(Order::items);
    Order longer = items.update(Model.ORDER, Optics.append(new Item("d", 4)));
    assertThat(Optics.each(items).field(Item::sku).getAll(longer))
        .containsExactly("a", "b", "c", "d");
    assertThat(
            Optics.edit(longer).update(Optics.lens(Order::tags), Optics.append("b")).value().tags())
        .containsExactly("new", "b");
    Box<List<Payment>> payments = new Box<>(List.of());
    assertThat(
            Optics.lens(Box<List<Payment>>::value)
                .update(payments, Optics.append(new Cash("c", 1)))
                .value())
        .containsExactly(new Cash("c", 1));
  }

  @Test
  void aTraversalKeepsAChangeThatUnchangedElementsFollow() {
    Order order = new Order(List.of(new Item("a", 0), new Item("b", 5)), Set.of(), null);
    Order result =
        Optics.of(Order.class)
            .each(Order::items)
            .field(Item::qty)
            .update(order, n -> Math.max(n, 1));
    assertThat(result.items()).containsExactly(new Item("a", 1), new Item("b", 5));
    assertThat(result.items().get(1)).isSameAs(order.items().get(1));
  }

  @Test
  void aRefusalAmongNestedRecordsNamesItsOwnStep() {
    assertRefused(() -> Optics.path("address.zip").delete(Model.ANN), "at step \"zip\"");
  }
}

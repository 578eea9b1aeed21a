package dev.loupe.examples;

import dev.loupe.Optics;
import dev.loupe.examples.Event.CityChanged;
import dev.loupe.examples.Event.ItemAdded;
import dev.loupe.examples.Event.ItemRemoved;
import dev.loupe.examples.Event.QuantityChanged;
import dev.loupe.optic.Lens;
import dev.loupe.optic.OptionalOptic;
import dev.loupe.reducers.Reducer;
import java.util.List;

/** A shopping cart as records, with its reducer. */
record Cart(Delivery delivery, List<Item> items) {
  record Delivery(String method, Address address) {}

  record Address(String city, String country) {}

  record Item(String sku, int qty) {
    Item {
      if (qty < 1) {
        throw new IllegalArgumentException("A quantity is at least 1");
      }
    }
  }

  static final Cart EMPTY =
      new Cart(new Delivery("post", new Address("Bergen", "Norway")), List.of());

  private static final Lens<Cart, String> CITY =
      Optics.lens(Cart::delivery).field(Delivery::address).field(Address::city);

  static final Reducer<Cart, Event> REDUCER =
      Reducer.combine(
          Reducer.on(ItemAdded.class, Cart::add),
          Reducer.on(
              QuantityChanged.class,
              (cart, e) -> item(e.sku()).field(Item::qty).set(cart, e.qty())),
          Reducer.on(ItemRemoved.class, (cart, e) -> item(e.sku()).delete(cart)),
          Reducer.on(CityChanged.class, (cart, e) -> CITY.set(cart, e.city())));

  private static OptionalOptic<Cart, Item> item(String sku) {
    return Optics.of(Cart.class).first(Cart::items, item -> item.sku().equals(sku));
  }

  private static Cart add(Cart cart, ItemAdded added) {
    Item item = new Item(added.sku(), added.qty());
    OptionalOptic<Cart, Integer> qty = item(item.sku()).field(Item::qty);
    return qty.has(cart)
        ? qty.update(cart, n -> Math.addExact(n, item.qty()))
        : Optics.path("items").push(cart, item);
  }
}

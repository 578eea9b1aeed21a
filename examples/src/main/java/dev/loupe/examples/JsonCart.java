package dev.loupe.examples;

import static java.util.Objects.requireNonNull;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.examples.Event.CityChanged;
import dev.loupe.examples.Event.ItemAdded;
import dev.loupe.examples.Event.ItemRemoved;
import dev.loupe.examples.Event.QuantityChanged;
import dev.loupe.jackson.Json;
import dev.loupe.reducers.Reducer;
import java.util.Map;

/** The same cart as {@link Cart}, as maps and lists that paths change. */
final class JsonCart {
  static final Object EMPTY = requireNonNull(Json.parse(Json.write(Cart.EMPTY)));

  static final Reducer<Object, Event> REDUCER =
      Reducer.combine(
          Reducer.on(ItemAdded.class, JsonCart::add),
          Reducer.on(
              QuantityChanged.class, (cart, e) -> item(e.sku()).key("qty").set(cart, e.qty())),
          Reducer.on(ItemRemoved.class, (cart, e) -> item(e.sku()).delete(cart)),
          Reducer.on(
              CityChanged.class,
              (cart, e) -> Optics.path("delivery.address.city").set(cart, e.city())));

  private JsonCart() {}

  private static PathOptic item(String sku) {
    return Optics.path("items").first(item -> sku.equals(Optics.path("sku").get(item)));
  }

  private static Object add(Object cart, ItemAdded added) {
    PathOptic qty = item(added.sku()).key("qty");
    if (qty.has(cart)) {
      return qty.update(cart, n -> n + added.qty());
    }
    Object item = Optics.edit(Map.of()).set("sku", added.sku()).set("qty", added.qty()).value();
    return Optics.path("items").push(cart, item);
  }
}

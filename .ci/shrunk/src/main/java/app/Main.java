package app;

import app.model.Money;
import app.model.Shop;
import app.model.Shop.Item;
import app.model.Shop.Owner;
import app.model.Shop.Role;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.jackson.Json;
import dev.loupe.jsonpath.Query;
import dev.loupe.reducers.History;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs after ProGuard has shrunk, optimized and renamed it together with Loupe. */
public final class Main {
  private static final Shop SHOP =
      new Shop(new Owner("Ann", Role.CLERK), List.of(new Item(1, new Money(250))));

  private Main() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    check(JsonMapper.class.getSimpleName().equals("JsonMapper"), false);

    check(Optics.lens(Shop::owner).field(Owner::name).set(SHOP, "Bo").owner().name(), "Bo");
    Shop dearer =
        Optics.of(Shop.class)
            .each(Shop::items)
            .field(Item::price)
            .field(Money::getCents)
            .update(SHOP, cents -> cents * 2);
    check(dearer.items().get(0).price().getCents(), 500L);

    // Often enough for the path to be fused.
    for (int i = 0; i < 20_000; i++) {
      check(Optics.path("owner.role").set(SHOP, "MANAGER").owner().role(), Role.MANAGER);
    }
    check(Optics.edit(SHOP).set("items[0].qty", 2L).value().items().get(0).qty(), 2);

    History<Shop> history = History.of(SHOP, 5).push(dearer);
    check(Optics.path("state.owner.name").set(history, "Cy").state().owner().name(), "Cy");
    check(history.undo().state(), SHOP);

    String stored = Json.write(Patch.diff(SHOP, dearer));
    check(stored, "[{\"op\":\"replace\",\"path\":\"/items/0/price/cents\",\"value\":500}]");
    check(Deep.equal(Patch.from(Json.parse(stored)).apply(SHOP), dearer), true);
    JsonNode tree = JsonMapper.shared().readTree("{\"n\":1}");
    check(Optics.path("n").set(tree, 2).toString(), "{\"n\":2}");
    check(
        Json.using(JsonMapper.shared()).mergePatch(SHOP.owner(), "{\"role\":\"MANAGER\"}"),
        new Owner("Ann", Role.MANAGER));

    check(Query.of("$..[?match(@.name, 'A.*')].role").getAll(SHOP), List.of(Role.CLERK));
    check(Query.of("$..qty").set(SHOP, 7).items().get(0).qty(), 7);

    Map<String, List<Integer>> frozen = Deep.freeze(Map.of("a", List.of(1)));
    check(deserialized(frozen), frozen);
    System.out.println("A shrunk application works");
  }

  private static Object deserialized(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static void check(Object actual, Object expected) {
    if (!Objects.equals(actual, expected)) {
      throw new AssertionError(actual + " should be " + expected);
    }
  }
}

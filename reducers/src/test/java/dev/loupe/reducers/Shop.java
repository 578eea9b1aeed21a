package dev.loupe.reducers;

import dev.loupe.Optics;
import dev.loupe.optic.Lens;
import dev.loupe.optic.Traversal;
import java.util.List;

/** A small state for the tests. */
record Shop(int visits, List<Item> items, Owner owner) {
  record Item(String name, int qty) {}

  record Owner(String name) {}

  static final Shop OPEN =
      new Shop(0, List.of(new Item("tea", 1), new Item("milk", 2)), new Owner("first"));
  static final Lens<Shop, Integer> VISITS = Optics.lens(Shop::visits);
  static final Lens<Shop, Owner> OWNER = Optics.lens(Shop::owner);
  static final Traversal<Shop, Integer> QUANTITIES =
      Optics.of(Shop.class).each(Shop::items).field(Item::qty);
}

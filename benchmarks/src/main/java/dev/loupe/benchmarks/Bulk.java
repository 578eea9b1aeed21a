package dev.loupe.benchmarks;

import dev.loupe.Deep;
import dev.loupe.Edit;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.optic.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Many changes in one call. */
public class Bulk extends Contest {
  public record Item(String sku, int qty) {}

  public record Order(String id, List<Item> items) {}

  private static final Traversal<Order, Integer> QUANTITIES =
      Optics.of(Order.class).each(Order::items).field(Item::qty);
  private static final List<PathOptic> FIELDS =
      IntStream.range(0, 50).mapToObj(i -> Optics.path("a.b.c.key" + i)).toList();

  private Order order =
      new Order(
          "o",
          new ArrayList<>(IntStream.range(0, 1_000).mapToObj(i -> new Item("s" + i, i)).toList()));
  private Object state =
      Deep.freeze(
          Peers.level(
              8, "a", Peers.level(8, "b", Peers.level(8, "c", Peers.level(50, "key25", 25)))));

  @Override
  void prepare() {
    requireSame(order, each(), loop());
    requireSame(state, edit(), singleWrites());
  }

  @Benchmark
  public Order each() {
    return QUANTITIES.update(order, qty -> qty + 1);
  }

  @Benchmark
  public Order loop() {
    List<Item> old = order.items;
    List<Item> items = new ArrayList<>(old.size());
    for (Item item : old) {
      items.add(new Item(item.sku, item.qty + 1));
    }
    return new Order(order.id, items);
  }

  @Benchmark
  public Object edit() {
    Edit<Object> edit = Optics.edit(state);
    for (PathOptic field : FIELDS) {
      edit.set(field, "new");
    }
    return edit.value();
  }

  @Benchmark
  public Object singleWrites() {
    Object next = state;
    for (PathOptic field : FIELDS) {
      next = field.set(next, "new");
    }
    return next;
  }
}

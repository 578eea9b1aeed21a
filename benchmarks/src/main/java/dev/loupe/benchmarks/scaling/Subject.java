package dev.loupe.benchmarks.scaling;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.benchmarks.scaling.Holder.Family;
import dev.loupe.benchmarks.scaling.Holder.Item;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A root whose items have the ids 0 to n - 1 and a quantity of 1, and the ways into it. */
record Subject(Holder holder, int n, Object root) {
  static final PathOptic ITEMS = Optics.path("items");
  static final PathOptic COUNT = Optics.path("count");
  static final PathOptic EVERY_QTY = Optics.path("items.*.qty");

  Subject(Holder holder, int n) {
    this(holder, n, rootOf(holder, IntStream.range(0, n), 1));
  }

  /** A root of the same kind that shares nothing with this one. */
  Object rebuilt(IntStream ids, int qty) {
    return rootOf(holder, ids, qty);
  }

  Object withEveryQty(int qty) {
    return rebuilt(IntStream.range(0, n), qty);
  }

  private static Object rootOf(Holder holder, IntStream ids, int qty) {
    return holder.root().apply(ids.mapToObj(id -> new Item(id, qty)).toList());
  }

  /** An item that the root does not hold, in the form of those that it does. */
  Object newItem(int id) {
    Item item = new Item(id, 2);
    return holder.records() ? item : item.asMap();
  }

  /** The key or index of an item, as text. */
  String segment(int id) {
    return holder.family() == Family.MAP ? Holder.key(id) : Integer.toString(id);
  }

  PathOptic at(int id) {
    return holder.family() == Family.MAP ? ITEMS.key(Holder.key(id)) : ITEMS.index(id);
  }

  PathOptic middle() {
    return at(n / 2);
  }

  /** The place for one more item. */
  PathOptic vacancy(int id) {
    return holder.family() == Family.MAP ? at(id) : ITEMS.andThen("[-]");
  }

  <T> List<T> forEachId(IntFunction<T> make) {
    return IntStream.range(0, n).mapToObj(make).toList();
  }

  PathOptic[] everyTenth() {
    return IntStream.range(0, n / 10).mapToObj(i -> at(i * 10)).toArray(PathOptic[]::new);
  }

  /** A map from the key of each item that a range of ids would have, to one value. */
  Map<String, @Nullable Object> entries(int from, int to, @Nullable Object value) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    IntStream.range(from, to).forEach(id -> entries.put(Holder.key(id), value));
    return entries;
  }
}

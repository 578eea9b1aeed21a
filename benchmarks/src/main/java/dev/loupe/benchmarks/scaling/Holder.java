package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.CONSTANT;
import static dev.loupe.benchmarks.scaling.Job.LINEAR;

import dev.loupe.Deep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pcollections.PMap;
import tools.jackson.databind.json.JsonMapper;

/**
 * One way to hold n items: a container, under the name {@code items} of a root that also has a
 * {@code count}.
 *
 * @param records whether the root and the items are records, and not maps
 * @param read the job of finding one child
 * @param write the job of changing one child, which is linear where the container must be copied
 * @param root builds the root of some items
 */
record Holder(
    String name,
    Family family,
    boolean records,
    Job read,
    Job write,
    Function<List<Item>, Object> root) {
  enum Family {
    LIST,
    MAP,
    SET
  }

  record Item(int id, int qty) implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return id != other.id ? Integer.compare(id, other.id) : Integer.compare(qty, other.qty);
    }

    Map<String, Object> asMap() {
      return Deep.<String, Object>freeze(Map.of()).plus("id", id).plus("qty", qty);
    }
  }

  record Listed(List<Item> items, int count) {}

  record Queued(Collection<Item> items, int count) {}

  record Keyed(Map<String, Item> items, int count) {}

  record Tagged(Set<Item> items, int count) {}

  static String key(int id) {
    return "k" + id;
  }

  @SuppressWarnings("JdkObsolete") // Users have LinkedLists.
  static List<Holder> all() {
    return List.of(
        plain("frozen list", Family.LIST, CONSTANT, items -> Deep.freeze(listOfMaps(items))),
        list("frozen list", CONSTANT, CONSTANT, items -> Deep.freeze(items)),
        list("ArrayList", CONSTANT, LINEAR, ArrayList::new),
        list("LinkedList", LINEAR, LINEAR, LinkedList::new),
        new Holder(
            "ArrayDeque in a record",
            Family.LIST,
            true,
            LINEAR,
            LINEAR,
            items -> new Queued(new ArrayDeque<>(items), 0)),
        plain("array", Family.LIST, LINEAR, items -> listOfMaps(items).toArray()),
        plain(
            "ArrayNode",
            Family.LIST,
            LINEAR,
            items -> JsonMapper.shared().valueToTree(listOfMaps(items))),
        plain("frozen map", Family.MAP, CONSTANT, items -> Deep.freeze(mapOfMaps(items))),
        map("frozen map", CONSTANT, entries -> Deep.freeze(entries)),
        map("HashMap", LINEAR, HashMap::new),
        map("LinkedHashMap", LINEAR, LinkedHashMap::new),
        map("TreeMap", LINEAR, TreeMap::new),
        plain(
            "ObjectNode",
            Family.MAP,
            LINEAR,
            items -> JsonMapper.shared().valueToTree(mapOfMaps(items))),
        set("frozen set", CONSTANT, items -> Deep.freeze(new LinkedHashSet<>(items))),
        set("HashSet", LINEAR, HashSet::new),
        set("TreeSet", LINEAR, TreeSet::new));
  }

  private static Holder plain(
      String name, Family family, Job write, Function<List<Item>, Object> container) {
    PMap<String, Object> root = Deep.<String, Object>freeze(Map.of("count", 0));
    return new Holder(
        name, family, false, CONSTANT, write, items -> root.plus("items", container.apply(items)));
  }

  private static Holder list(String name, Job read, Job write, UnaryOperator<List<Item>> copy) {
    return new Holder(
        name + " in a record",
        Family.LIST,
        true,
        read,
        write,
        items -> new Listed(copy.apply(items), 0));
  }

  private static Holder map(String name, Job write, UnaryOperator<Map<String, Item>> copy) {
    return new Holder(
        name + " in a record",
        Family.MAP,
        true,
        CONSTANT,
        write,
        items -> new Keyed(copy.apply(byKey(items, item -> item)), 0));
  }

  private static Holder set(String name, Job write, Function<List<Item>, Set<Item>> copy) {
    return new Holder(
        name + " in a record",
        Family.SET,
        true,
        LINEAR,
        write,
        items -> new Tagged(copy.apply(items), 0));
  }

  private static List<Map<String, Object>> listOfMaps(List<Item> items) {
    return items.stream().map(Item::asMap).toList();
  }

  private static Map<String, Map<String, Object>> mapOfMaps(List<Item> items) {
    return byKey(items, Item::asMap);
  }

  private static <V> Map<String, V> byKey(List<Item> items, Function<Item, V> value) {
    Map<String, V> entries = new LinkedHashMap<>();
    items.forEach(item -> entries.put(key(item.id()), value.apply(item)));
    return entries;
  }
}

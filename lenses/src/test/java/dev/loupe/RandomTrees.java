package dev.loupe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Seeded values of maps, lists, sets and records, and a view of them that does not use Loupe. */
final class RandomTrees {
  /** The keys that paths name. A wide map has many others around them. */
  enum NamedKey {
    a,
    b,
    c
  }

  static final List<String> KEYS = List.of("a", "b", "c");

  record Pair(Object a, Object b) {}

  /** Its first component is declared as a record, so that a path fuses two levels. */
  record Nest(Pair a, Object b) {}

  private RandomTrees() {}

  static Object tree(Random random) {
    return container(random, 3, random.nextBoolean());
  }

  private static Object child(Random random, int depth, boolean frozen) {
    return depth == 0 || random.nextInt(5) == 0
        ? (Object) random.nextInt(4)
        : container(random, depth, frozen);
  }

  private static Object container(Random random, int depth, boolean frozen) {
    int kind = random.nextInt(10);
    if (kind < 2) {
      Pair pair = new Pair(child(random, depth - 1, frozen), child(random, depth - 1, frozen));
      return kind == 0 ? pair : new Nest(pair, child(random, depth - 1, frozen));
    }
    // Wide ones lie on either side of 64 keys and of 128 elements, or well past them.
    int edge = kind < 6 ? 64 : 128;
    int size =
        random.nextInt(6) > 0
            ? random.nextInt(4)
            : (random.nextInt(4) == 0 ? 2 * edge : edge) - 2 + random.nextInt(5);
    List<Object> children = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      children.add(i < 3 && kind != 9 ? child(random, depth - 1, frozen) : (Object) i);
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    Object made =
        kind == 9 ? new LinkedHashSet<>(children) : kind == 8 ? children.toArray() : children;
    if (kind < 6) {
      Map<String, Object> map = new LinkedHashMap<>();
      order.forEach(i -> map.put(i < 3 ? KEYS.get(i) : "k" + i, children.get(i)));
      made = map;
    }
    return frozen ? Deep.freeze(made) : made;
  }

  static boolean isList(Object node) {
    return node instanceof List<?> || node instanceof Object[];
  }

  /** Gives the children by key or position, in a new map, or null for a leaf. */
  static Map<Object, Object> children(Object node) {
    Map<Object, Object> children = new LinkedHashMap<>();
    if (node instanceof Map<?, ?> map) {
      children.putAll(map);
    } else if (node instanceof Pair pair) {
      children.put("a", pair.a());
      children.put("b", pair.b());
    } else if (node instanceof Nest nest) {
      children.put("a", nest.a());
      children.put("b", nest.b());
    } else if (node instanceof FastPathTest.Shelf shelf) {
      children.put("items", shelf.items());
    } else if (node instanceof FastPathTest.Item item) {
      children.put("stock", item.stock());
      children.put("tags", item.tags());
    } else if (node instanceof FastPathTest.Stock stock) {
      children.put("count", stock.count());
    } else if (node instanceof Object[] array) {
      return children(Arrays.asList(array));
    } else if (node instanceof Collection<?> elements) {
      elements.forEach(element -> children.put(children.size(), element));
    } else {
      return null;
    }
    return children;
  }

  /** Gives the containers in a value, by identity. Empty ones are left out: frozen, all are one. */
  static Set<Object> nodes(Object root) {
    Set<Object> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Object, Object> children = children(root);
    if (children != null && !children.isEmpty()) {
      nodes.add(root);
      children.values().forEach(child -> nodes.addAll(nodes(child)));
    }
    return nodes;
  }

  /** Shows content and order, and marks with {@code =} each container that is in {@code shared}. */
  static String describe(Object node, Set<Object> shared) {
    Map<Object, Object> children = children(node);
    if (children == null) {
      return String.valueOf(node);
    }
    String kind =
        node instanceof Record
            ? node.getClass().getSimpleName()
            : isList(node) ? "list" : node instanceof Set<?> ? "set" : "map";
    StringJoiner text = new StringJoiner(",", (shared.contains(node) ? "=" : "") + kind + "(", ")");
    children.forEach((key, child) -> text.add(key + ":" + describe(child, shared)));
    return text.toString();
  }
}

package dev.loupe.benchmarks;

import clojure.java.api.Clojure;
import clojure.lang.IFn;
import clojure.lang.Keyword;
import clojure.lang.PersistentVector;
import clojure.lang.RT;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves JSON-like values into each peer's own containers, and back for comparison. */
final class Peers {
  private Peers() {}

  /** Compiles a Clojure expression. */
  static IFn clojure(String function) {
    return (IFn) Clojure.var("clojure.core", "eval").invoke(Clojure.read(function));
  }

  /** Gives maps with keywords, as a Clojure literal would. */
  static Object inClojure(Object value) {
    if (value instanceof List<?> elements) {
      return PersistentVector.create(elements.stream().map(Peers::inClojure).toList());
    } else if (value instanceof Map<?, ?> map) {
      return RT.map(
          map.entrySet().stream()
              .flatMap(
                  entry ->
                      Stream.of(
                          Keyword.intern((String) entry.getKey()), inClojure(entry.getValue())))
              .toArray());
    }
    return value instanceof Integer number ? (Object) number.longValue() : value;
  }

  static Object inMaps(Object value, Function<Map<String, Object>, Object> container) {
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach((key, child) -> copy.put((String) key, inMaps(child, container)));
    return container.apply(copy);
  }

  static Object plain(Object value) {
    if (value instanceof io.vavr.collection.Map<?, ?> map) {
      return plain(map.toJavaMap());
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new HashMap<>();
      map.forEach(
          (key, child) ->
              copy.put(key instanceof Keyword word ? word.getName() : key, plain(child)));
      return copy;
    } else if (value instanceof Iterable<?> elements) {
      List<Object> copy = new ArrayList<>();
      elements.forEach(element -> copy.add(plain(element)));
      return copy;
    }
    return value instanceof Integer number ? (Object) number.longValue() : value;
  }

  /** Gives a map of one entry that matters among others, in the middle of their order. */
  static Map<String, Object> level(int size, String key, Object child) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      map.put(i == size / 2 ? key : "key" + i, i == size / 2 ? child : (Object) i);
    }
    return map;
  }

  /**
   * Gives {@code a.b.c.d}, with the stated number of keys in the second map and 8 in the others.
   */
  static Map<String, Object> fourDeep(int size) {
    return level(8, "a", level(size, "b", level(8, "c", level(8, "d", 1_000))));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  static <T> T cast(@Nullable Object value) {
    return (T) value;
  }
}

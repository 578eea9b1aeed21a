package dev.loupe.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.TreePVector;

/** Random JSON-like values, over few keys so that two of them overlap. */
public final class Documents {
  private static final List<String> KEYS =
      List.of("a", "b", "c", "0", "1", "x.y", "", "*", "-", "a/b~", "q?", "[\"\\");
  private static final List<Object> LEAVES =
      Arrays.asList(null, 0, 1, 2, -7, 2.5, 5_000_000_000L, true, false, "", "s", "t");

  private Documents() {}

  public static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public static String key(Random random) {
    return KEYS.get(random.nextInt(random.nextBoolean() ? 3 : KEYS.size()));
  }

  public static Object value(Random random, int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(5);
    return kind == 0
        ? oneOf(random, LEAVES)
        : kind < 3 ? array(random, depth) : object(random, depth);
  }

  public static Map<String, Object> object(Random random, int depth) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      map.put(key(random), value(random, depth - 1));
    }
    return map;
  }

  public static List<Object> array(Random random, int depth) {
    List<Object> elements = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      elements.add(value(random, depth - 1));
    }
    return elements;
  }

  /** Copies JDK maps and lists into pcollections' own. */
  public static Object inPcollections(Object value) {
    if (value instanceof Map<?, ?> map) {
      PMap<Object, Object> copy = HashTreePMap.empty();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        copy = copy.plus(entry.getKey(), inPcollections(entry.getValue()));
      }
      return copy;
    }
    return value instanceof List<?> elements
        ? TreePVector.from(elements.stream().map(Documents::inPcollections).toList())
        : value;
  }

  /** Rewrites a value so that {@code equals} compares numbers by value, without Loupe's help. */
  public static Object canonical(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new HashMap<>();
      map.forEach((key, child) -> copy.put(key, canonical(child)));
      return copy;
    } else if (value instanceof List<?> elements) {
      return elements.stream().map(Documents::canonical).toList();
    }
    return value instanceof Number number
        ? new BigDecimal(number.toString()).stripTrailingZeros()
        : value;
  }
}

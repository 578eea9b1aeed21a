package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.jackson.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jol.info.GraphLayout;
import org.openjdk.jol.info.GraphStats;
import org.pcollections.OrderedPMap;

/** Counts the bytes of containers with JOL. Strings, numbers and booleans are left out. */
final class Memory {
  private static final Set<Class<?>> LEAVES =
      Set.of(Integer.class, Long.class, Double.class, Boolean.class);

  private Memory() {}

  static double measure(Contestant contestant) {
    return switch (contestant.benchmark()) {
      case "Memory.frozenMap" -> mapBytes(Deep.freeze(Ids.numbered(contestant.size())));
      case "Memory.linkedHashMap" -> mapBytes(Ids.numbered(contestant.size()));
      case "Memory.churnedMap" -> mapBytes(Churn.churned(contestant.size()));
      case "Memory.frozenCatalog" -> containerBytes(Json.parse(Growth.text(1)));
      case "Memory.tenFrozenCatalogs" -> containerBytes(Json.parse(Growth.text(10)));
      case "Memory.mutableCatalog" ->
          containerBytes(Deep.thaw(requireNonNull(Json.parse(Growth.text(1)))));
      case "Memory.frozenStates" -> states(Deep.freeze(Peers.fourDeep(8)));
      case "Memory.mutableStates" -> states(Peers.fourDeep(8));
      case "Memory.orderedStates" -> states(Peers.inMaps(Peers.fourDeep(8), OrderedPMap::from));
      default -> throw new IllegalArgumentException("No such measure: " + contestant);
    };
  }

  /** Keeps no record of each object, as {@link GraphLayout} does, so a million entries fit. */
  private static long mapBytes(Map<String, Integer> map) {
    List<Object> leaves = new ArrayList<>();
    map.forEach((key, value) -> Collections.addAll(leaves, key, value));
    return GraphStats.parseInstance(map).totalSize()
        - GraphStats.parseInstance(leaves.toArray()).totalSize();
  }

  private static long states(Object first) {
    return containerBytes(
        Stream.iterate(first, state -> Optics.path("a.b.c.d").update(state, v -> v + 1))
            .limit(10_000)
            .toArray());
  }

  private static long containerBytes(@Nullable Object root) {
    GraphLayout all = GraphLayout.parseInstance(new Object[] {root});
    Set<Object> strings = Collections.newSetFromMap(new IdentityHashMap<>());
    collectStrings(root, strings);
    long boxes = LEAVES.stream().mapToLong(all.getClassSizes()::count).sum();
    return all.totalSize() - boxes - GraphLayout.parseInstance(strings.toArray()).totalSize();
  }

  private static void collectStrings(@Nullable Object value, Set<Object> strings) {
    if (value instanceof String) {
      strings.add(value);
    } else if (value instanceof Map<?, ?> map) {
      // forEach, since keySet() and values() would add a cached view to a JDK map.
      map.forEach(
          (key, child) -> {
            collectStrings(key, strings);
            collectStrings(child, strings);
          });
    } else if (value instanceof List<?> elements) {
      elements.forEach(element -> collectStrings(element, strings));
    } else if (value instanceof Object[] elements) {
      collectStrings(Arrays.asList(elements), strings);
    }
  }
}

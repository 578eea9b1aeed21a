package dev.loupe.internal.builtin;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.MapChanges;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Change;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/**
 * Any other {@link Map}: copied to its own class, or made persistent if callers cannot name that.
 */
final class JdkMapStructure extends MapStructure implements Substituting {
  private final Class<?> type;
  private final Copier copier;

  JdkMapStructure(Class<?> type) {
    this.type = type;
    this.copier = new Copier(type);
  }

  @Override
  public @Nullable Obstacle obstacle(Object container) {
    return copier.isAnonymous() ? Obstacle.of("it has no public clone() or constructor") : null;
  }

  @Override
  public @Nullable Object get(Map<Object, Object> map, @Nullable Object key, Object absent) {
    if (map instanceof LinkedHashMap<Object, Object> linked && AccessOrder.isPossible(linked)) {
      for (Map.Entry<Object, Object> entry : map.entrySet()) {
        if (Objects.equals(key, entry.getKey())) {
          return entry.getValue();
        }
      }
      // A subclass may match keys in its own way, and then only it can find the value.
      return map.containsKey(key) ? map.get(key) : absent;
    }
    return super.get(map, key, absent);
  }

  @Override
  public Map<Object, Object> rebuild(Map<Object, Object> map, List<Change> changes) {
    if (!copier.isAnonymous()) {
      return apply(Values.cast(copier.copy(map)), changes);
    }
    Comparator<?> order = comparator(map);
    if (order != null) {
      TreeMap<Object, Object> sorted = new TreeMap<>(Values.<Comparator<Object>>cast(order));
      sorted.putAll(map);
      return Sorting.map(order).plusAll(apply(sorted, changes));
    }
    Map<Object, Object> copy = Sorting.distinctCopy(map);
    return Persistent.map(
        apply(copy, changes.stream().map(change -> byListedKey(map, copy, change)).toList()));
  }

  /** The copy matches keys by {@code equals}, which the view that was read may not have done. */
  private Change byListedKey(Map<Object, Object> view, Map<Object, Object> copy, Change change) {
    Object found = copy.containsKey(change.key()) ? ABSENT : get(view, change.key(), ABSENT);
    if (found == ABSENT) {
      return change;
    }
    Object key =
        Sorting.listedKey(copy.keySet().toArray(), copy.values().toArray(), change.key(), found);
    return new Change(change.action(), key, change.value());
  }

  @Override
  public @Nullable Map<Object, Object> create(List<Change> children) {
    if (type.isAssignableFrom(PMap.class)) {
      return Persistent.map(apply(new LinkedHashMap<>(), children));
    } else if (type.isAssignableFrom(TreePMap.class)) {
      return Sorting.map(Comparator.naturalOrder()).plusAll(apply(new TreeMap<>(), children));
    } else if (type == EnumMap.class && !children.isEmpty()) {
      return EnumMaps.copyOf(apply(new HashMap<>(), children));
    }
    Object empty =
        copier.empty(LinkedHashMap::new, ConcurrentHashMap::new, ConcurrentSkipListMap::new);
    return empty == null ? null : apply(Values.cast(empty), children);
  }

  @Override
  public @Nullable Class<?> keyType(Map<Object, Object> map) {
    return map instanceof EnumMap<?, ?> empty && map.isEmpty()
        ? EnumMaps.keyType(empty)
        : super.keyType(map);
  }

  private static Map<Object, Object> apply(Map<Object, Object> copy, List<Change> changes) {
    try {
      MapChanges.applyInPlace(copy, changes);
      return copy;
    } catch (ClassCastException | NullPointerException e) {
      boolean hasNull = changes.stream().anyMatch(c -> c.key() == null || c.value() == null);
      throw Sorting.rejected(e, copy, hasNull);
    }
  }
}

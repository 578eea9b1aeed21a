package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Change;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.IntTreePMap;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;

/** Any {@link PMap}, updated with its own methods. */
final class PersistentMapStructure extends MapStructure {
  private final Class<?> type;

  PersistentMapStructure(Class<?> type) {
    this.type = type;
  }

  @Override
  public Map<Object, Object> put(
      Map<Object, Object> map, @Nullable Object key, @Nullable Object value) {
    try {
      return ((PMap<Object, Object>) map).plus(key, value);
    } catch (ClassCastException | NullPointerException e) {
      throw Rejections.rejected(e, map, key == null);
    }
  }

  @Override
  public Map<Object, Object> rebuild(Map<Object, Object> map, List<Change> changes) {
    Map<Object, Object> result = map;
    for (Change change : changes) {
      result =
          change.action() == Change.Action.REMOVE
              ? ((PMap<Object, Object>) result).minus(change.key())
              : put(result, change.key(), change.value());
    }
    return result;
  }

  @Override
  public @Nullable Map<Object, Object> create(List<Change> children) {
    return Stream.<Map<?, ?>>of(
            Persistent.emptyMap(),
            SortedContainers.map(Comparator.naturalOrder()),
            HashTreePMap.empty(),
            OrderedPMap.empty(),
            IntTreePMap.empty())
        .filter(type::isInstance)
        .findFirst()
        .map(empty -> rebuild(Values.cast(empty), children))
        .orElse(null);
  }

  @Override
  public @Nullable Class<?> keyType(Map<Object, Object> map) {
    return type == IntTreePMap.class ? Integer.class : super.keyType(map);
  }
}

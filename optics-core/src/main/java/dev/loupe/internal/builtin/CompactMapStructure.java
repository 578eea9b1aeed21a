package dev.loupe.internal.builtin;

import dev.loupe.internal.collect.CompactMap;
import dev.loupe.structure.Change;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loupe's own small map. */
final class CompactMapStructure extends MapStructure {
  @Override
  public @Nullable Object get(Map<Object, Object> map, @Nullable Object key, Object absent) {
    return ((CompactMap<Object, Object>) map).getOrDefault(key, absent);
  }

  @Override
  public Map<Object, Object> put(
      Map<Object, Object> map, @Nullable Object key, @Nullable Object value) {
    return ((CompactMap<Object, Object>) map).plus(key, value);
  }

  @Override
  public Map<Object, Object> rebuild(Map<Object, Object> map, List<Change> changes) {
    return ((CompactMap<Object, Object>) map).with(changes);
  }
}

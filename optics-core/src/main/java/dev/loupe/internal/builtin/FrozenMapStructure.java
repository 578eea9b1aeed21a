package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import dev.loupe.internal.collect.FrozenMap;
import dev.loupe.structure.Change;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loupe's own map. */
final class FrozenMapStructure extends MapStructure {
  @Override
  public @Nullable Object get(Map<Object, Object> map, @Nullable Object key, Object absent) {
    return ((FrozenMap<Object, Object>) map).getOrDefault(key, absent);
  }

  @Override
  public Map<Object, Object> put(
      Map<Object, Object> map, @Nullable Object key, @Nullable Object value) {
    return ((FrozenMap<Object, Object>) map).plus(key, value);
  }

  @Override
  public Map<Object, Object> rebuild(Map<Object, Object> map, List<Change> changes) {
    return ((FrozenMap<Object, Object>) map).with(changes);
  }

  @Override
  public @Nullable Class<?> keyType(Map<Object, Object> map) {
    FrozenMap<Object, Object> frozen = (FrozenMap<Object, Object>) map;
    Class<?> uniform = frozen.uniformKeyClass();
    Object first = uniform == null ? frozen.firstKey() : null;
    return first == null ? uniform : Values.classOf(first);
  }
}

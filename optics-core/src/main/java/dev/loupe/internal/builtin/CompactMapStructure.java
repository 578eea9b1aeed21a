package dev.loupe.internal.builtin;

import dev.loupe.internal.collect.CompactMap;
import dev.loupe.internal.edit.CompactDraft;
import dev.loupe.internal.edit.Draft;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loupe's own small map. */
final class CompactMapStructure extends MapStructure implements Refillable, FastPaths {
  @Override
  public Object refill(Object map, @Nullable Object[] values) {
    return ((CompactMap<?, ?>) map).withValues(values);
  }

  @Override
  public Draft draft(Layout layout, Object map, Declared type, int step) {
    return new CompactDraft(layout, (CompactMap<?, ?>) map, type, step);
  }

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

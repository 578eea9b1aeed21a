package dev.loupe.internal.builtin;

import dev.loupe.structure.Structure;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Reads any {@link Map}. Subclasses know how to rebuild one. */
abstract class MapStructure implements Structure<Map<Object, Object>> {
  @Override
  public final Kind kind() {
    return Kind.MAP;
  }

  @Override
  public final Collection<?> keys(Map<Object, Object> map) {
    return map.keySet();
  }

  @Override
  public final Collection<?> values(Map<Object, Object> map) {
    return map.values();
  }

  @Override
  public @Nullable Object get(Map<Object, Object> map, @Nullable Object key, Object absent) {
    try {
      Object value = map.get(key);
      return value != null || map.containsKey(key) ? value : absent;
    } catch (ClassCastException e) {
      return absent; // How a sorted map says that it can have no key of this type.
    } catch (NullPointerException e) {
      if (key == null) {
        return absent;
      }
      throw e;
    }
  }

  @Override
  public boolean visitChildren(
      Map<Object, Object> map, BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    for (Map.Entry<Object, Object> entry : Locking.readable(map, map.entrySet())) {
      if (!visitor.test(entry.getKey(), entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final @Nullable Comparator<?> comparator(Map<Object, Object> map) {
    return map instanceof SortedMap<?, ?> sorted
        ? SortedContainers.orNatural(sorted.comparator())
        : null;
  }
}

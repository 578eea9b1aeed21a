package dev.loupe.examples.vavr;

import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import dev.loupe.structure.StructureProvider;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Opens Vavr's maps to every optic. */
public final class VavrMaps implements StructureProvider, Structure<Map<Object, Object>> {
  @Override
  public Structure<?> structureOf(Class<?> type) {
    return Map.class.isAssignableFrom(type) ? this : null;
  }

  @Override
  public Kind kind() {
    return Kind.MAP;
  }

  @Override
  public Collection<?> keys(Map<Object, Object> map) {
    return map.keysIterator().toJavaList();
  }

  @Override
  public Object get(Map<Object, Object> map, Object key, Object absent) {
    try {
      return map.getOrElse(key, absent);
    } catch (ClassCastException foreignKeyInASortedMap) {
      return absent;
    }
  }

  @Override
  public Map<Object, Object> rebuild(Map<Object, Object> map, List<Change> changes) {
    for (Change c : changes) {
      map = c.action() == Change.Action.REMOVE ? map.remove(c.key()) : map.put(c.key(), c.value());
    }
    return map;
  }

  @Override
  public Comparator<?> comparator(Map<Object, Object> map) {
    return map instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null;
  }
}

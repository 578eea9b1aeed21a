package dev.loupe.immutables.eclipse;

import dev.loupe.internal.library.Elements;
import dev.loupe.internal.library.Sorting;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.SortedMaps;
import org.eclipse.collections.api.map.ImmutableMapIterable;
import org.eclipse.collections.api.map.sorted.ImmutableSortedMap;
import org.eclipse.collections.api.tuple.Pair;
import org.jspecify.annotations.Nullable;

/** An {@code ImmutableMap} or {@code ImmutableSortedMap} of Eclipse Collections. */
final class EclipseMapStructure implements Structure<ImmutableMapIterable<Object, Object>> {
  private final boolean sorted;

  private EclipseMapStructure(boolean sorted) {
    this.sorted = sorted;
  }

  static Structure<?> of(boolean sorted) {
    return new EclipseMapStructure(sorted);
  }

  @Override
  public Kind kind() {
    return Kind.MAP;
  }

  @Override
  public Collection<?> keys(ImmutableMapIterable<Object, Object> map) {
    return new Elements(map.keysView(), map.size());
  }

  @Override
  public @Nullable Object get(
      ImmutableMapIterable<Object, Object> map, @Nullable Object key, Object absent) {
    try {
      return Sorting.lookUp(comparator(map), () -> map.getIfAbsentValue(key, absent), absent);
    } catch (ClassCastException foreignToAHashingStrategy) {
      return absent;
    }
  }

  @Override
  public @Nullable Comparator<?> comparator(ImmutableMapIterable<Object, Object> map) {
    if (!(map instanceof ImmutableSortedMap<?, ?> ordered)) {
      return null;
    }
    return ordered.comparator() != null ? ordered.comparator() : Comparator.naturalOrder();
  }

  /** Each call copies the map, so a run of removals or of puts takes one. */
  @Override
  public ImmutableMapIterable<Object, Object> rebuild(
      ImmutableMapIterable<Object, Object> map, List<Change> changes) {
    ImmutableMapIterable<Object, Object> result = map;
    int start = 0;
    for (int end = 1; end <= changes.size(); end++) {
      if (end == changes.size() || changes.get(end).action() != changes.get(start).action()) {
        result = Strategies.kept(map, withRun(result, changes.subList(start, end)));
        start = end;
      }
    }
    return result;
  }

  @Override
  public ImmutableMapIterable<Object, Object> create(List<Change> children) {
    return rebuild(sorted ? SortedMaps.immutable.empty() : Maps.immutable.empty(), children);
  }

  private ImmutableMapIterable<Object, Object> withRun(
      ImmutableMapIterable<Object, Object> map, List<Change> run) {
    if (run.get(0).action() == Change.Action.REMOVE) {
      return map.newWithoutAllKeys(run.stream().map(Change::key).toList());
    }
    List<Pair<Object, Object>> pairs = run.stream().map(EclipseMapStructure::pair).toList();
    return Sorting.change(comparator(map), () -> map.newWithAllKeyValues(pairs));
  }

  /** The library's API has no factory for a pair. */
  private static Pair<Object, Object> pair(Change put) {
    return Maps.immutable.<Object, Object>of(put.key(), put.value()).keyValuesView().getOnly();
  }
}

package dev.loupe.immutables.vavr;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.internal.library.Elements;
import dev.loupe.internal.library.Sorting;
import dev.loupe.internal.model.KeepsKind;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import io.vavr.collection.HashSet;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Set;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vavr's {@code LinkedHashSet}, {@code HashSet} or {@code TreeSet}. */
final class VavrSetStructure implements Structure<Set<Object>>, KeepsKind {
  private final Set<Object> empty;

  private VavrSetStructure(Set<Object> empty) {
    this.empty = empty;
  }

  /** Gives null for a {@code BitSet}, which holds only what it can number. */
  static @Nullable Structure<?> of(Class<?> type) {
    Comparator<Object> natural = Values.cast(Comparator.naturalOrder());
    for (Set<Object> empty :
        List.<Set<Object>>of(LinkedHashSet.empty(), HashSet.empty(), TreeSet.empty(natural))) {
      if (type.isInstance(empty)) {
        return new VavrSetStructure(empty);
      }
    }
    return null;
  }

  @Override
  public Kind kind() {
    return Kind.SET;
  }

  @Override
  public Elements values(Set<Object> set) {
    return new Elements(set, set.size());
  }

  @Override
  public Object get(Set<Object> set, @Nullable Object key, Object absent) {
    return values(set).at((Integer) requireNonNull(key));
  }

  @Override
  public @Nullable Comparator<?> comparator(Set<Object> set) {
    return set instanceof SortedSet<?> sorted ? sorted.comparator() : null;
  }

  @Override
  public Set<Object> rebuild(Set<Object> set, List<Change> changes) {
    if (set instanceof LinkedHashSet<?> && changes.get(0).index() < set.size()) {
      // It adds only at the end, and a changed element must keep its place.
      return LinkedHashSet.ofAll(Change.applyTo(values(set), changes));
    }
    Set<Object> rest = set;
    for (Object element : values(set).dropped(changes)) {
      rest = rest.remove(element);
    }
    return withAdded(rest, changes);
  }

  @Override
  public Set<Object> create(List<Change> children) {
    return withAdded(empty, children);
  }

  private Set<Object> withAdded(Set<Object> set, List<Change> changes) {
    return Sorting.change(comparator(set), () -> set.addAll(Elements.added(changes)));
  }
}

package dev.loupe.immutables.eclipse;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.library.Elements;
import dev.loupe.internal.library.Sorting;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.api.collection.ImmutableCollection;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.api.factory.SortedSets;
import org.eclipse.collections.api.set.sorted.ImmutableSortedSet;
import org.jspecify.annotations.Nullable;

/** An {@code ImmutableSet} or {@code ImmutableSortedSet} of Eclipse Collections. */
final class EclipseSetStructure implements Structure<ImmutableCollection<Object>> {
  private final boolean sorted;

  private EclipseSetStructure(boolean sorted) {
    this.sorted = sorted;
  }

  static Structure<?> of(boolean sorted) {
    return new EclipseSetStructure(sorted);
  }

  @Override
  public Kind kind() {
    return Kind.SET;
  }

  @Override
  public Elements values(ImmutableCollection<Object> set) {
    return new Elements(set, set.size());
  }

  @Override
  public Object get(ImmutableCollection<Object> set, @Nullable Object key, Object absent) {
    return values(set).at((Integer) requireNonNull(key));
  }

  @Override
  public @Nullable Comparator<?> comparator(ImmutableCollection<Object> set) {
    if (!(set instanceof ImmutableSortedSet<?> ordered)) {
      return null;
    }
    return ordered.comparator() != null ? ordered.comparator() : Comparator.naturalOrder();
  }

  @Override
  public ImmutableCollection<Object> rebuild(
      ImmutableCollection<Object> set, List<Change> changes) {
    List<Object> dropped = values(set).dropped(changes);
    List<@Nullable Object> added = Elements.added(changes);
    ImmutableCollection<Object> rest = dropped.isEmpty() ? set : set.newWithoutAll(dropped);
    return Strategies.kept(
        set,
        added.isEmpty() ? rest : Sorting.change(comparator(set), () -> rest.newWithAll(added)));
  }

  @Override
  public ImmutableCollection<Object> create(List<Change> children) {
    return rebuild(sorted ? SortedSets.immutable.empty() : Sets.immutable.empty(), children);
  }
}

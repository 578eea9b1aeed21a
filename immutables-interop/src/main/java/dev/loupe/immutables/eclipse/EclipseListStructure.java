package dev.loupe.immutables.eclipse;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.library.Elements;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.Collection;
import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;

/** An {@code ImmutableList} of Eclipse Collections. */
final class EclipseListStructure implements Structure<ImmutableList<Object>> {
  private EclipseListStructure() {}

  static Structure<?> of() {
    return new EclipseListStructure();
  }

  @Override
  public Kind kind() {
    return Kind.LIST;
  }

  @Override
  public Collection<?> values(ImmutableList<Object> list) {
    return list.castToList();
  }

  @Override
  public Object get(ImmutableList<Object> list, @Nullable Object key, Object absent) {
    return list.get((Integer) requireNonNull(key));
  }

  /** The list has no method that changes one position, so its factory makes the next one. */
  @Override
  public ImmutableList<Object> rebuild(ImmutableList<Object> list, List<Change> changes) {
    return Lists.immutable.withAll(Change.applyTo(values(list), changes));
  }

  @Override
  public ImmutableList<Object> create(List<Change> children) {
    return Lists.immutable.withAll(Elements.added(children));
  }
}

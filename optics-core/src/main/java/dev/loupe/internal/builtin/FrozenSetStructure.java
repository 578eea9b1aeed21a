package dev.loupe.internal.builtin;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.collect.FrozenSet;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Change;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Loupe's own set. */
final class FrozenSetStructure extends CollectionStructure implements FastPaths {
  FrozenSetStructure() {
    super(FrozenSet.class);
  }

  @Override
  public @Nullable Object get(Collection<Object> set, @Nullable Object key, Object absent) {
    return ((FrozenSet<Object>) set).elementAt((Integer) requireNonNull(key));
  }

  @Override
  public Collection<Object> rebuild(Collection<Object> set, List<Change> changes) {
    return ((FrozenSet<Object>) set).with(changes);
  }

  @Override
  public @Nullable Object only(Object set, Collection<@Nullable Object> keys) {
    return keys.isEmpty() ? Persistent.set(List.of()) : null;
  }

  @Override
  public Collection<Object> create(List<Change> children) {
    return rebuild(Persistent.set(List.of()), children);
  }

  @Override
  public boolean visitChildren(
      Collection<Object> set, BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    return ((FrozenSet<Object>) set).visit(visitor);
  }
}

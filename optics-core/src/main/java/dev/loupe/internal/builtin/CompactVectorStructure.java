package dev.loupe.internal.builtin;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.internal.collect.CompactVector;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Change;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;

/** Loupe's own vector. */
final class CompactVectorStructure extends CollectionStructure implements Refillable {
  CompactVectorStructure() {
    super(CompactVector.class);
  }

  @Override
  public @Nullable Object get(Collection<Object> vector, @Nullable Object key, Object absent) {
    return ((CompactVector<Object>) vector).get((Integer) requireNonNull(key));
  }

  @Override
  public Collection<Object> put(
      Collection<Object> vector, @Nullable Object key, @Nullable Object value) {
    return ((CompactVector<Object>) vector).with((Integer) requireNonNull(key), Values.cast(value));
  }

  @Override
  public Collection<Object> rebuild(Collection<Object> vector, List<Change> changes) {
    boolean fewOfMany =
        vector.size() > CompactVector.LARGEST && changes.size() < vector.size() / 16;
    return fewOfMany
        ? PersistentCollectionStructure.apply((PVector<Object>) vector, changes)
        : Persistent.vector(Change.applyTo(vector, changes));
  }

  @Override
  public Object refill(Object vector, @Nullable Object[] elements) {
    return Persistent.vector(elements);
  }
}

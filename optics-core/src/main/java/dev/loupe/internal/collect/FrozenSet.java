package dev.loupe.internal.collect;

import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.AbstractUnmodifiableSet;
import org.pcollections.PMap;
import org.pcollections.PSet;

/**
 * Loupe's insertion-ordered set: the keys of a {@link FrozenMap} whose values are null.
 *
 * <p>The name of this class and its one field are a stored format, which every later release must
 * read. A set is written as itself so that one of its elements may refer back to it.
 */
@SuppressWarnings("serial") // The map is stored as a StoredForm.
public final class FrozenSet<E> extends AbstractUnmodifiableSet<E>
    implements PSet<E>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final FrozenSet<?> EMPTY = new FrozenSet<>(Persistent.emptyMap());

  /** Declared by its interface, because a stream names the type of each field. */
  private final PMap<E, @Nullable Object> map;

  FrozenSet(PMap<E, @Nullable Object> map) {
    this.map = map;
  }

  /** Keeps the first of equal elements. The caller gives up the array. */
  static <E> FrozenSet<E> of(@Nullable Object[] elements) {
    if (elements.length == 0) {
      return Values.cast(EMPTY);
    }
    // A large map drops its duplicate keys itself.
    @Nullable Object[] keys =
        elements.length == 1 || elements.length > CompactMap.LARGEST
            ? elements
            : new LinkedHashSet<>(Arrays.asList(elements)).toArray();
    return new FrozenSet<>(Persistent.map(keys, new Object[keys.length]));
  }

  /** Gives the element at a position, in logarithmic time. */
  public @Nullable Object elementAt(int position) {
    return frozen().keyAt(Objects.checkIndex(position, size()));
  }

  /** Shows each position and its element in order. Gives false if the visitor stopped it. */
  public boolean visit(BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    int position = 0;
    for (E element : this) {
      if (!visitor.test(position++, element)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Applies changes by position, as if the set were refilled in order: of equal elements the first
   * stays. A change takes logarithmic time, but an insertion before the end also moves the elements
   * in front of it.
   */
  public PSet<E> with(List<Change> changes) {
    PMap<E, @Nullable Object> changed =
        map instanceof TrieMap<E, @Nullable Object> trie ? SetChanges.apply(trie, changes) : null;
    return changed == null ? of(Change.applyTo(this, changes).toArray()) : over(changed);
  }

  /** Like {@link FrozenMap#keysNotSharedWith}: the elements that {@code other} may lack. */
  public @Nullable Object @Nullable [] elementsNotSharedWith(FrozenSet<?> other) {
    return frozen().keysNotSharedWith(other.frozen());
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return frozen().containsKey(element);
  }

  @Override
  public Iterator<E> iterator() {
    return map.keySet().iterator();
  }

  @Override
  public Spliterator<E> spliterator() {
    return map.keySet().spliterator();
  }

  @Override
  public @Nullable Object[] toArray() {
    return frozen().keyArray();
  }

  @Override
  public PSet<E> plus(E element) {
    return over(map.plus(element, null));
  }

  @Override
  public PSet<E> plusAll(Collection<? extends E> more) {
    if (more.size() > size()) {
      FrozenSet<E> all = of(Slots.concat(toArray(), more.toArray()));
      return all.size() == size() ? this : all;
    }
    PMap<E, @Nullable Object> result = map;
    for (E element : more) {
      result = result.plus(element, null);
    }
    return over(result);
  }

  @Override
  public PSet<E> minus(@Nullable Object element) {
    return over(map.minus(element));
  }

  @Override
  public PSet<E> minusAll(Collection<?> unwanted) {
    return over(map.minusAll(unwanted));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof FrozenSet<?> set && set.size() == size()) {
      @Nullable Object[] unshared = set.elementsNotSharedWith(this);
      if (unshared != null) {
        return containsAll(Arrays.asList(unshared));
      }
    }
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return map.keySet().hashCode();
  }

  private FrozenMap<E, @Nullable Object> frozen() {
    return (FrozenMap<E, @Nullable Object>) map;
  }

  private FrozenSet<E> over(PMap<E, @Nullable Object> changed) {
    return changed == map ? this : new FrozenSet<>(changed);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (!(map instanceof FrozenMap<?, ?>) || !frozen().visit((element, value) -> value == null)) {
      throw new InvalidObjectException("A stored Loupe set has lost its elements");
    }
  }
}

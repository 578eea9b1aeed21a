package dev.loupe.internal.collect;

import dev.loupe.internal.Values;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.pcollections.AbstractUnmodifiableList;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * A vector in one array. Up to {@link #LARGEST} elements a write copies the array.
 *
 * <p>A longer one, which only a bulk operation makes, hands over to a {@link TreePVector} at its
 * first write, and keeps that tree for the next. So a list that is only read, or only rewritten
 * whole, never pays for a tree; the price is that its first single write takes linear time.
 */
@SuppressWarnings("serial") // Stored as a StoredForm.
public final class CompactVector<E> extends AbstractUnmodifiableList<E>
    implements PVector<E>, RandomAccess, Serializable {
  /**
   * Near this size, replacing an element costs as much as in a tree. See the HandOver benchmark.
   */
  public static final int LARGEST = 128;

  static final CompactVector<?> EMPTY = new CompactVector<>(new Object[0]);

  private final @Nullable Object[] elements;

  // A race only builds the tree twice: it is immutable, and all its fields are final.
  private @Nullable TreePVector<E> tree;

  CompactVector(@Nullable Object[] elements) {
    this.elements = elements;
  }

  @Override
  public int size() {
    return elements.length;
  }

  @Override
  public E get(int index) {
    return Values.cast(elements[Objects.checkIndex(index, size())]);
  }

  @Override
  public @Nullable Object[] toArray() {
    return elements.clone();
  }

  @Override
  public PVector<E> with(int index, E element) {
    if (get(index) == element) {
      return this;
    }
    return size() > LARGEST
        ? tree().with(index, element)
        : new CompactVector<>(Slots.replace(elements, index, element));
  }

  @Override
  public PVector<E> plus(E element) {
    return plus(size(), element);
  }

  @Override
  public PVector<E> plus(int index, E element) {
    Objects.checkIndex(index, size() + 1);
    return size() >= LARGEST
        ? tree().plus(index, element)
        : new CompactVector<>(Slots.insert(elements, index, element));
  }

  @Override
  public PVector<E> plusAll(Collection<? extends E> more) {
    return plusAll(size(), more);
  }

  @Override
  public PVector<E> plusAll(int index, Collection<? extends E> more) {
    Objects.checkIndex(index, size() + 1);
    if (more.isEmpty()) {
      return this;
    } else if (size() > LARGEST) {
      return tree().plusAll(index, more);
    }
    List<E> all = new ArrayList<>(this);
    all.addAll(index, more);
    return Persistent.vector(all);
  }

  @Override
  public PVector<E> minus(int index) {
    Objects.checkIndex(index, size());
    return size() > LARGEST
        ? tree().minus(index)
        : Persistent.vector(Slots.remove(elements, index));
  }

  @Override
  public PVector<E> minus(@Nullable Object element) {
    int index = indexOf(element);
    return index < 0 ? this : minus(index);
  }

  @Override
  public PVector<E> minusAll(Collection<?> unwanted) {
    PVector<E> result = this;
    for (Object element : unwanted) {
      result = result.minus(element);
    }
    return result;
  }

  @Override
  public PVector<E> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return to - from == size() ? this : Persistent.vector(Arrays.copyOfRange(elements, from, to));
  }

  private TreePVector<E> tree() {
    TreePVector<E> built = tree;
    if (built == null) {
      built = TreePVector.from(this);
      tree = built;
    }
    return built;
  }

  @Serial
  private Object writeReplace() {
    return new StoredForm(null, toArray());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw StoredForm.bypassed();
  }
}

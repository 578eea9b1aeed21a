package dev.loupe.internal.collect;

import dev.loupe.internal.Values;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;

/**
 * A small vector in one array. A write copies the array, so a vector of more than {@link #LARGEST}
 * elements is a tree instead.
 */
@SuppressWarnings("serial") // Stored as a StoredForm.
public final class CompactVector<E> extends FrozenVector<E> {
  /**
   * Near this size, replacing an element costs as much as in a tree. See the HandOver benchmark.
   */
  public static final int LARGEST = 64;

  static final CompactVector<?> EMPTY = new CompactVector<>(new Object[0]);

  private final @Nullable Object[] elements;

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
    return Slots.range(elements, 0, size());
  }

  @Override
  public Iterator<E> iterator() {
    // The iterator of this list cannot remove.
    return Values.cast(Arrays.asList(elements).iterator());
  }

  @Override
  public boolean visit(BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    for (int i = 0; i < elements.length; i++) {
      if (!visitor.test(i, elements[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public PVector<E> with(int index, E element) {
    return get(index) == element
        ? this
        : new CompactVector<>(Slots.replace(elements, index, element));
  }

  @Override
  public PVector<E> withElements(@Nullable Object[] others) {
    return Persistent.vector(others);
  }

  @Override
  public PVector<E> plus(E element) {
    return Persistent.vector(Slots.append(elements, element));
  }

  @Override
  public PVector<E> plus(int index, E element) {
    return Persistent.vector(
        Slots.insert(elements, Objects.checkIndex(index, size() + 1), element));
  }

  @Override
  public PVector<E> minus(int index) {
    return Persistent.vector(Slots.remove(elements, Objects.checkIndex(index, size())));
  }

  @Override
  public PVector<E> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return to - from == size() ? this : Persistent.vector(Slots.range(elements, from, to));
  }

  @Override
  int height() {
    return 0;
  }

  @Override
  void locate(int index, VectorCursor cursor) {
    cursor.descend(elements, 0, 0, size(), index);
  }
}

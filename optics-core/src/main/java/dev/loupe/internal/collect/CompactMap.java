package dev.loupe.internal.collect;

import dev.loupe.internal.MapChanges;
import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;

/**
 * A small insertion-ordered map: a shared {@link Shape} and an array of values. A write copies the
 * array, so a map of more than {@link #LARGEST} keys is a tree instead.
 */
@SuppressWarnings("serial") // Stored as a StoredForm.
public final class CompactMap<K, V> extends BaseMap<K, V> {
  /** Trades faster replacing against slower adding. The HandOver benchmark measures both. */
  public static final int LARGEST = 64;

  static final CompactMap<?, ?> EMPTY = new CompactMap<>(Shape.of(new Object[0]), new Object[0]);

  private final Shape shape;
  private final @Nullable Object[] values;

  CompactMap(Shape shape, @Nullable Object[] values) {
    this.shape = shape;
    this.values = values;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    int position = shape.indexOf(key);
    return position < 0 ? fallback : Values.cast(values[position]);
  }

  @Override
  public PMap<K, V> plus(@Nullable K key, @Nullable V value) {
    int position = shape.indexOf(key);
    if (position < 0) {
      return Persistent.map(
          Slots.insert(shape.keys, size(), key), Slots.insert(values, size(), value));
    }
    return values[position] == value ? this : withValueAt(position, value);
  }

  @Override
  public PMap<K, V> minus(@Nullable Object key) {
    int position = shape.indexOf(key);
    return position < 0
        ? this
        : Persistent.map(Slots.remove(shape.keys, position), Slots.remove(values, position));
  }

  /** Gives -1 for a missing key. */
  public int positionOf(@Nullable Object key) {
    return shape.indexOf(key);
  }

  public @Nullable Object keyAt(int position) {
    return shape.keys[position];
  }

  public boolean hasKeyAt(int position, @Nullable Object key) {
    return position < shape.keys.length && shape.holds(position, key);
  }

  public @Nullable Object valueAt(int position) {
    return values[position];
  }

  public @Nullable Object[] copyOfValues() {
    return values.clone();
  }

  public CompactMap<K, V> withValueAt(int position, @Nullable Object value) {
    return withValues(Slots.replace(values, position, value));
  }

  /** Gives a map of the same keys. The caller gives up the array. */
  public CompactMap<K, V> withValues(@Nullable Object[] others) {
    return new CompactMap<>(shape, others);
  }

  /** Applies several changes with one copy. */
  public PMap<K, V> with(List<Change> changes) {
    @Nullable Object[] copy = copyOfValues();
    for (Change change : changes) {
      int position = change.action() == Change.Action.PUT ? shape.indexOf(change.key()) : -1;
      if (position < 0) {
        Map<@Nullable Object, @Nullable Object> reshaped = new LinkedHashMap<>(this);
        MapChanges.applyInPlace(reshaped, changes);
        return Values.cast(Persistent.map(reshaped));
      }
      copy[position] = change.value();
    }
    return withValues(copy);
  }

  @Override
  public Collection<V> values() {
    return Collections.unmodifiableCollection(Persistent.<V>vector(values));
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < values.length;
      }

      @Override
      public Entry<K, V> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return Values.cast(
            new AbstractMap.SimpleImmutableEntry<>(shape.keys[next], values[next++]));
      }
    };
  }
}

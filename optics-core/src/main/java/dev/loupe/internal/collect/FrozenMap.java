package dev.loupe.internal.collect;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;

/**
 * Loupe's insertion-ordered map: a {@link CompactMap} when it is small, and a {@link TrieMap} when
 * not. It is no {@link AbstractMap}, whose two fields would make every small map a third larger.
 */
@SuppressWarnings("deprecation") // PMap deprecates the mutators that every Map must have.
public abstract sealed class FrozenMap<K, V> implements PMap<K, V>, Serializable
    permits CompactMap, TrieMap {
  @Serial private static final long serialVersionUID = 1;

  FrozenMap() {}

  /** Finds where this map keeps a key, so that an update needs one lookup. Gives -1 if nowhere. */
  public abstract long slotOf(@Nullable Object key);

  /** The slot must come from {@link #slotOf} on this map. */
  public abstract @Nullable Object valueAt(long slot);

  /** The slot must come from {@link #slotOf} on this map. Every slot holds for the result too. */
  public abstract FrozenMap<K, V> withValueAt(long slot, @Nullable Object value);

  /** Gives the key at a position in the order, which is not its slot, in logarithmic time. */
  public abstract @Nullable Object keyAt(int position);

  /** Gives null for an empty map. */
  public final @Nullable Object firstKey() {
    return isEmpty() ? null : keyAt(0);
  }

  /**
   * Gives the class of all keys, with an enum constant counted by its enum. Gives null if there is
   * no key, or if the keys are mixed or once were. A null key has no class.
   */
  public abstract @Nullable Class<?> uniformKeyClass();

  /** Shows each key and its value in order. Gives false if the visitor stopped it. */
  public abstract boolean visit(BiPredicate<@Nullable Object, @Nullable Object> visitor);

  /** Gives a new array. */
  public abstract @Nullable Object[] keyArray();

  /** Gives a new array. */
  public abstract @Nullable Object[] valueArray();

  /** Gives a map of the same keys, with one value for each. The caller gives up the array. */
  public abstract FrozenMap<K, V> withValues(@Nullable Object[] values);

  /** Applies changes in order, at no more than the cost of one pass over them and the map. */
  public abstract PMap<K, V> with(List<Change> changes);

  /**
   * Gives, in order, the keys that may lack the identical value in {@code other}. It skips the
   * nodes that two versions share. Gives null for maps that are small or unrelated, where a plain
   * pass is as good.
   */
  public abstract @Nullable Object @Nullable [] keysNotSharedWith(FrozenMap<?, ?> other);

  /** Iterates over what {@code part} makes of each key and its value. */
  abstract <T> Iterator<T> iterator(BiFunction<@Nullable Object, @Nullable Object, T> part);

  static @Nullable Class<?> classOf(@Nullable Object key) {
    return key == null ? null : Values.classOf(key);
  }

  /** Gives the class of the keys so far if one more key has it too, or else null. */
  static @Nullable Class<?> commonClass(@Nullable Class<?> soFar, @Nullable Object key) {
    return key != null && (key.getClass() == soFar || Values.classOf(key) == soFar) ? soFar : null;
  }

  @Override
  public final @Nullable V get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public abstract @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback);

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return getOrDefault(key, Values.cast(ABSENT)) != ABSENT;
  }

  @Override
  public final boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  public final Set<Entry<K, V>> entrySet() {
    return new MapViews.EntrySet<>(this);
  }

  @Override
  public final Set<K> keySet() {
    return new MapViews.KeySet<>(this);
  }

  @Override
  public final Collection<V> values() {
    return Collections.unmodifiableCollection(new MapViews.ValueCollection<>(this));
  }

  @Override
  public final PMap<K, V> plusAll(Map<? extends K, ? extends V> map) {
    if (map.size() > size()) {
      List<Change> puts = new ArrayList<>(map.size());
      map.forEach((key, value) -> puts.add(Change.put(key, value)));
      return with(puts);
    }
    PMap<K, V> result = this;
    for (Entry<? extends K, ? extends V> entry : map.entrySet()) {
      result = result.plus(entry.getKey(), entry.getValue());
    }
    return result;
  }

  @Override
  public final PMap<K, V> minusAll(Collection<?> keys) {
    PMap<K, V> result = this;
    for (Object key : keys) {
      result = result.minus(key);
    }
    return result;
  }

  @Override
  public final V put(K key, V value) {
    throw immutable();
  }

  @Override
  public final V remove(Object key) {
    throw immutable();
  }

  @Override
  public final void putAll(Map<? extends K, ? extends V> map) {
    throw immutable();
  }

  @Override
  public final void clear() {
    throw immutable();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Map<?, ?> map) || map.size() != size()) {
      return false;
    }
    @Nullable Object[] unshared =
        map instanceof FrozenMap<?, ?> frozen ? frozen.keysNotSharedWith(this) : null;
    if (unshared == null) {
      return entrySet().containsAll(map.entrySet());
    }
    for (Object key : unshared) {
      if (!Objects.equals(getOrDefault(key, Values.cast(ABSENT)), map.get(key))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    entrySet().forEach(entry -> text.add(entry.toString()));
    return text.toString();
  }

  @Serial
  final Object writeReplace() {
    return new StoredForm(keyArray(), valueArray());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw StoredForm.bypassed();
  }

  @Serial
  private void readObjectNoData() throws InvalidObjectException {
    throw StoredForm.bypassed();
  }

  private static UnsupportedOperationException immutable() {
    return new UnsupportedOperationException("This map is immutable. Use plus or minus.");
  }
}

package dev.loupe.internal.collect;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pcollections.AbstractUnmodifiableSet;
import org.pcollections.PMap;

/**
 * What Loupe's maps have in common. It stands in for {@link AbstractMap}, whose two fields would
 * make every small map a third larger.
 */
@SuppressWarnings("deprecation") // PMap deprecates the mutators that every Map must have.
abstract class BaseMap<K, V> implements PMap<K, V>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  abstract Iterator<Entry<K, V>> entries();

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
    return new View<>(Function.identity()) {
      @Override
      public boolean contains(@Nullable Object candidate) {
        return candidate instanceof Entry<?, ?> entry
            && Objects.equals(getOrDefault(entry.getKey(), Values.cast(ABSENT)), entry.getValue());
      }
    };
  }

  @Override
  public final Set<K> keySet() {
    return new View<>(Entry::getKey) {
      @Override
      public boolean contains(@Nullable Object key) {
        return containsKey(key);
      }
    };
  }

  @Override
  public Collection<V> values() {
    // Not the view itself: a stream takes the elements of a Set to be distinct.
    Set<V> view = new View<>(Entry::getValue);
    return Collections.unmodifiableCollection(
        new java.util.AbstractCollection<V>() {
          @Override
          public Iterator<V> iterator() {
            return view.iterator();
          }

          @Override
          public int size() {
            return view.size();
          }
        });
  }

  @Override
  public final PMap<K, V> plusAll(Map<? extends K, ? extends V> map) {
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
    return other == this
        || (other instanceof Map<?, ?> map
            && map.size() == size()
            && entrySet().containsAll(map.entrySet()));
  }

  @Override
  public final int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    entries().forEachRemaining(entry -> text.add(entry.toString()));
    return text.toString();
  }

  @Serial
  final Object writeReplace() {
    return new StoredForm(keySet().toArray(), values().toArray());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw StoredForm.bypassed();
  }

  private static UnsupportedOperationException immutable() {
    return new UnsupportedOperationException("This map is immutable. Use plus or minus.");
  }

  private class View<T> extends AbstractUnmodifiableSet<T> {
    private final Function<Entry<K, V>, T> part;

    View(Function<Entry<K, V>, T> part) {
      this.part = part;
    }

    @Override
    public int size() {
      return BaseMap.this.size();
    }

    @Override
    public Iterator<T> iterator() {
      Iterator<Entry<K, V>> entries = entries();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return entries.hasNext();
        }

        @Override
        public T next() {
          return part.apply(entries.next());
        }
      };
    }
  }
}

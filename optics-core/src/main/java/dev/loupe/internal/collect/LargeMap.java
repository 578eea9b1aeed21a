package dev.loupe.internal.collect;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;

/**
 * An insertion-ordered map past the compact size: an {@link OrderedPMap} with defended keys.
 *
 * <p>{@code OrderedPMap} takes quadratic time on keys with one hash code, and such strings, longs
 * and UUIDs are easy to write in a document. They are hashed here with a secret seed. The price is
 * one small object for each entry, and a pass over the key at each lookup.
 */
@SuppressWarnings("serial") // Stored as a StoredForm.
final class LargeMap<K, V> extends BaseMap<K, V> {
  private static final long SEED = new SplittableRandom().nextLong();

  private final OrderedPMap<Key, @Nullable Object> entries;

  private LargeMap(OrderedPMap<Key, @Nullable Object> entries) {
    this.entries = entries;
  }

  static <K, V> LargeMap<K, V> of(@Nullable Object[] keys, @Nullable Object[] values) {
    OrderedPMap<Key, @Nullable Object> entries = OrderedPMap.empty();
    for (int i = 0; i < keys.length; i++) {
      entries = entries.plus(new Key(keys[i]), hideNull(values[i]));
    }
    return new LargeMap<>(entries);
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    Object stored = entries.get(new Key(key));
    return stored == null ? fallback : Values.cast(showNull(stored));
  }

  @Override
  public PMap<K, V> plus(@Nullable K key, @Nullable V value) {
    return new LargeMap<>(entries.plus(new Key(key), hideNull(value)));
  }

  @Override
  public PMap<K, V> minus(@Nullable Object key) {
    OrderedPMap<Key, @Nullable Object> fewer = entries.minus(new Key(key));
    return fewer.size() == size() ? this : new LargeMap<>(fewer);
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    Iterator<Entry<Key, @Nullable Object>> stored = entries.entrySet().iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return stored.hasNext();
      }

      @Override
      public Entry<K, V> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Entry<Key, @Nullable Object> entry = stored.next();
        return Values.cast(
            new AbstractMap.SimpleImmutableEntry<>(
                entry.getKey().value, showNull(entry.getValue())));
      }
    };
  }

  /** Null is stored as a marker, so that one lookup tells it from a missing key. */
  private static Object hideNull(@Nullable Object value) {
    return value == null ? ABSENT : value;
  }

  private static @Nullable Object showNull(@Nullable Object stored) {
    return stored == ABSENT ? null : stored;
  }

  static final class Key {
    final @Nullable Object value;
    private final int hash;

    Key(@Nullable Object value) {
      this.value = value;
      long state = SEED;
      if (value instanceof String text) {
        for (int i = 0; i < text.length(); i++) {
          state = mix(state, text.charAt(i));
        }
      } else if (value instanceof Long number) {
        state = mix(state, number);
      } else if (value instanceof UUID id) {
        state = mix(mix(state, id.getMostSignificantBits()), id.getLeastSignificantBits());
      } else {
        state = Objects.hashCode(value);
      }
      this.hash = (int) mix(state, 0);
    }

    private static long mix(long state, long input) {
      long mixed = (state ^ input) * 0x9E3779B97F4A7C15L;
      return (mixed ^ (mixed >>> 29)) * (SEED | 1) + (mixed >>> 32);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Objects.equals(value, key.value);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}

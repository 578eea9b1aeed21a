package dev.loupe.internal.collect;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;
import org.pcollections.AbstractUnmodifiableSet;

/** The keys, values and entries of a {@link FrozenMap}, as collections in the map's order. */
final class MapViews {
  private MapViews() {}

  static final class KeySet<K> extends AbstractUnmodifiableSet<K> {
    private final FrozenMap<K, ?> map;

    KeySet(FrozenMap<K, ?> map) {
      this.map = map;
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return map.containsKey(key);
    }

    @Override
    public Iterator<K> iterator() {
      return map.iterator((key, value) -> Values.cast(key));
    }

    @Override
    public Spliterator<K> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }

    @Override
    public @Nullable Object[] toArray() {
      return map.keyArray();
    }
  }

  /** Not a set: a stream would trust a set to have no duplicates. */
  static final class ValueCollection<V> extends AbstractCollection<V> {
    private final FrozenMap<?, V> map;

    ValueCollection(FrozenMap<?, V> map) {
      this.map = map;
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public Iterator<V> iterator() {
      return map.iterator((key, value) -> Values.cast(value));
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    @Override
    public @Nullable Object[] toArray() {
      return map.valueArray();
    }
  }

  static final class EntrySet<K, V> extends AbstractUnmodifiableSet<Map.Entry<K, V>> {
    private final FrozenMap<K, V> map;

    EntrySet(FrozenMap<K, V> map) {
      this.map = map;
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean contains(@Nullable Object candidate) {
      return candidate instanceof Map.Entry<?, ?> entry
          && Objects.equals(
              map.getOrDefault(entry.getKey(), Values.cast(ABSENT)), entry.getValue());
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return map.iterator(
          (key, value) -> Values.cast(new AbstractMap.SimpleImmutableEntry<>(key, value)));
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }
  }
}

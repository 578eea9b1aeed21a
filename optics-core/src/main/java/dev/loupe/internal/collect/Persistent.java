package dev.loupe.internal.collect;

import dev.loupe.internal.Values;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PVector;

/** Makes Loupe's insertion-ordered persistent containers. */
public final class Persistent {
  private Persistent() {}

  public static <K, V> PMap<K, V> emptyMap() {
    return Values.cast(CompactMap.EMPTY);
  }

  public static <E> PVector<E> emptyVector() {
    return Values.cast(CompactVector.EMPTY);
  }

  /** Makes a map of distinct keys. The caller gives up both arrays. */
  public static <K, V> PMap<K, V> map(@Nullable Object[] keys, @Nullable Object[] values) {
    if (keys.length == 0) {
      return emptyMap();
    }
    return keys.length <= CompactMap.LARGEST
        ? new CompactMap<>(Shape.of(keys), values)
        : TrieMap.of(keys, values);
  }

  /** Copies a map whose keys are distinct by {@code equals}. */
  public static <K, V> PMap<K, V> map(Map<? extends K, ? extends V> source) {
    return map(source.keySet().toArray(new Object[0]), source.values().toArray(new Object[0]));
  }

  /** Makes a vector. The caller gives up the array. */
  public static <E> PVector<E> vector(@Nullable Object[] elements) {
    if (elements.length == 0) {
      return emptyVector();
    }
    return elements.length <= CompactVector.LARGEST
        ? new CompactVector<>(elements)
        : TreeVector.of(elements);
  }

  public static <E> PVector<E> vector(Collection<? extends E> source) {
    return vector(source.toArray(new Object[0]));
  }

  public static <E> PSet<E> set(Collection<? extends E> source) {
    return FrozenSet.of(source.toArray(new Object[0]));
  }
}

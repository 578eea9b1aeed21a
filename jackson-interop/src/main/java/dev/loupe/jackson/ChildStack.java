package dev.loupe.jackson;

import dev.loupe.internal.collect.CompactMap;
import dev.loupe.internal.collect.Persistent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The children read so far of every container that is still open, the innermost last. A container
 * is known by the {@link #size} at which it started, and costs nothing until it is complete.
 */
final class ChildStack {
  /** Up to this many keys, a scan finds a duplicate sooner than a set would. */
  static final int SCANNED_KEYS = 16;

  private @Nullable Object[] keys = new Object[16];
  private @Nullable Object[] values = new Object[16];
  private int size;

  /** The last small map that was made from its keys at each depth. */
  private @Nullable CompactMap<?, ?>[] lastMaps = new CompactMap<?, ?>[8];

  int size() {
    return size;
  }

  void add(@Nullable Object value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown());
    }
    values[size++] = value;
  }

  void add(String key, @Nullable Object value) {
    reserveKeys();
    keys[size] = key;
    add(value);
  }

  boolean hasKey(int start, String key) {
    for (int i = start; i < size; i++) {
      if (key.equals(keys[i])) {
        return true;
      }
    }
    return false;
  }

  /** HashSet keeps colliding strings in a tree, so they cost a logarithm and not a scan. */
  Set<@Nullable Object> keySet(int start) {
    return new HashSet<>(Arrays.asList(keys).subList(start, size));
  }

  @Nullable CompactMap<?, ?> lastMap(int depth) {
    return depth < lastMaps.length ? lastMaps[depth] : null;
  }

  /** Gives the values that were added without keys the first keys of a map. */
  void takeKeys(CompactMap<?, ?> map, int start) {
    reserveKeys();
    for (int i = start; i < size; i++) {
      keys[i] = map.keyAt(i - start);
    }
  }

  Object popMapLike(CompactMap<?, ?> map, int start) {
    return map.withValues(popValues(start));
  }

  Object popMap(int start, int depth) {
    if (start == size) {
      return Persistent.emptyMap();
    }
    Object map = Persistent.map(slice(keys, start), popValues(start));
    if (map instanceof CompactMap<?, ?> small) {
      if (depth >= lastMaps.length) {
        lastMaps = Arrays.copyOf(lastMaps, depth * 2);
      }
      lastMaps[depth] = small;
    }
    return map;
  }

  Object popVector(int start) {
    return start == size ? Persistent.emptyVector() : Persistent.vector(popValues(start));
  }

  private @Nullable Object[] popValues(int start) {
    @Nullable Object[] popped = slice(values, start);
    size = start;
    return popped;
  }

  private @Nullable Object[] slice(@Nullable Object[] stack, int start) {
    @Nullable Object[] slice = new Object[size - start];
    System.arraycopy(stack, start, slice, 0, slice.length);
    return slice;
  }

  private void reserveKeys() {
    if (size >= keys.length) {
      keys = Arrays.copyOf(keys, grown());
    }
  }

  private int grown() {
    return size + size / 2;
  }
}

package dev.loupe.jackson;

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
    if (size >= keys.length) {
      keys = Arrays.copyOf(keys, grown());
    }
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

  Object popMap(int start) {
    return start == size
        ? Persistent.emptyMap()
        : Persistent.map(slice(keys, start), popValues(start));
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
    return Arrays.copyOfRange(stack, start, size);
  }

  private int grown() {
    return size + size / 2;
  }
}

package dev.loupe.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The children of one container with their keys, taken in one pass. So each value is under its own
 * key, even if another thread changes the container. The caller owns the arrays.
 */
public final class Children {
  /** Null where the keys are positions. */
  private @Nullable Object @Nullable [] keys;

  private @Nullable Object[] values;
  private int size;

  public Children(@Nullable Object @Nullable [] keys, @Nullable Object[] values) {
    this.keys = keys;
    this.values = values;
    this.size = values.length;
  }

  /** Collects the entries of a map or a record, which is likely to have {@code expected}. */
  static Children ofEntries(Layout layout, Object node, int expected) {
    Children entries = new Children(new Object[expected], new Object[expected]);
    entries.size = 0;
    layout.visit(node, entries::add);
    if (entries.size < entries.values.length) {
      entries.resize(entries.size);
    }
    return entries;
  }

  public int size() {
    return size;
  }

  public @Nullable Object key(int position) {
    return keys == null ? (Object) position : keys[position];
  }

  public @Nullable Object value(int position) {
    return values[position];
  }

  public @Nullable Object[] keys() {
    return keys != null ? keys : IntStream.range(0, size).boxed().toArray();
  }

  public @Nullable Object[] values() {
    return values;
  }

  private boolean add(@Nullable Object key, @Nullable Object value) {
    if (size == values.length) {
      resize(size * 2 + 1);
    }
    keys()[size] = key;
    values[size++] = value;
    return true;
  }

  private void resize(int length) {
    keys = Arrays.copyOf(keys(), length);
    values = Arrays.copyOf(values, length);
  }
}

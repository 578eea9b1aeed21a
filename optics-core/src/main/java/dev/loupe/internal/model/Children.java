package dev.loupe.internal.model;

import dev.loupe.internal.Refusal;
import dev.loupe.structure.Structure.Kind;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The children of one container with their keys, taken in one pass. So each value is under its own
 * key, even if another thread changes the container. The holder owns the arrays.
 */
public final class Children {
  /** Gives what takes the place of one child. */
  public interface Mapper {
    @Nullable Object apply(@Nullable Object key, @Nullable Object child);
  }

  private final Kind kind;

  /** Null where the keys are positions. */
  private @Nullable Object @Nullable [] keys;

  private @Nullable Object[] values;
  private int size;

  public Children(Kind kind, @Nullable Object @Nullable [] keys, @Nullable Object[] values) {
    this.kind = kind;
    this.keys = keys;
    this.values = values;
    this.size = values.length;
  }

  /** Collects the entries of a map or a record, which is likely to have {@code expected}. */
  static Children ofEntries(Layout layout, Object node, int expected) {
    Children entries = new Children(layout.kind, new Object[expected], new Object[expected]);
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

  /**
   * Gives other children under the same keys, or these very ones if the mapper changed none. A
   * refusal learns in which child it arose.
   */
  public Children map(Mapper mapper) {
    @Nullable Object[] mapped = values;
    int i = 0;
    try {
      for (; i < size; i++) {
        Object result = mapper.apply(key(i), values[i]);
        if (result != values[i]) {
          mapped = mapped == values ? values.clone() : mapped;
          mapped[i] = result;
        }
      }
    } catch (Refusal refusal) {
      throw kind == Kind.OPTIONAL ? refusal : refusal.inside(key(i));
    }
    return mapped == values ? this : new Children(kind, keys, mapped);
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

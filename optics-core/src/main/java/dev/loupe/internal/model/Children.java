package dev.loupe.internal.model;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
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

  /** In the result of {@link #map}: how many children differ, and how many of those are deleted. */
  int changed;

  int removed;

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
    Children mapped = this;
    int i = 0;
    try {
      for (; i < size; i++) {
        mapped = with(mapped, i, mapper.apply(key(i), values[i]));
      }
    } catch (Refusal refusal) {
      throw kind == Kind.OPTIONAL ? refusal : refusal.inside(key(i));
    }
    return mapped;
  }

  /** One step of {@link #map}: gives {@code mapped}, which starts as this, with one more result. */
  @SuppressWarnings("ReferenceEquality")
  public Children with(Children mapped, int position, @Nullable Object result) {
    if (Values.same(values[position], result)) {
      return mapped;
    }
    Children copy =
        mapped == this
            ? new Children(kind, keys, Arrays.copyOf(values, size, Object[].class))
            : mapped;
    copy.values[position] = result;
    copy.changed++;
    copy.removed += result == ABSENT ? 1 : 0;
    return copy;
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

package dev.loupe.internal.collect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Copies of an array that differ in one slot. */
final class Slots {
  private Slots() {}

  static @Nullable Object[] replace(@Nullable Object[] array, int index, @Nullable Object value) {
    // Unlike clone(), this gives the JIT the exact array class, which saves the store check.
    @Nullable Object[] copy = new Object[array.length];
    System.arraycopy(array, 0, copy, 0, array.length);
    copy[index] = value;
    return copy;
  }

  static @Nullable Object[] insert(@Nullable Object[] array, int index, @Nullable Object value) {
    @Nullable Object[] copy = Arrays.copyOf(array, array.length + 1);
    System.arraycopy(array, index, copy, index + 1, array.length - index);
    copy[index] = value;
    return copy;
  }

  static @Nullable Object[] remove(@Nullable Object[] array, int index) {
    @Nullable Object[] copy = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, index + 1, copy, index, copy.length - index);
    return copy;
  }
}

package dev.loupe.internal.collect;

import org.jspecify.annotations.Nullable;

/** Changed copies of an array. Each is an {@code Object[]}, whatever the class of the original. */
final class Slots {
  static final Object[] NONE = {};

  private Slots() {}

  static @Nullable Object[] replace(@Nullable Object[] array, int index, @Nullable Object value) {
    // Unlike clone(), this gives the JIT the exact array class, which saves the store check.
    @Nullable Object[] copy = new Object[array.length];
    System.arraycopy(array, 0, copy, 0, array.length);
    copy[index] = value;
    return copy;
  }

  static @Nullable Object[] append(@Nullable Object[] array, @Nullable Object value) {
    @Nullable Object[] copy = new Object[array.length + 1];
    System.arraycopy(array, 0, copy, 0, array.length);
    copy[array.length] = value;
    return copy;
  }

  static @Nullable Object[] insert(@Nullable Object[] array, int index, @Nullable Object value) {
    @Nullable Object[] copy = new Object[array.length + 1];
    System.arraycopy(array, 0, copy, 0, index);
    System.arraycopy(array, index, copy, index + 1, array.length - index);
    copy[index] = value;
    return copy;
  }

  static @Nullable Object[] remove(@Nullable Object[] array, int index) {
    @Nullable Object[] copy = range(array, 0, array.length - 1);
    System.arraycopy(array, index + 1, copy, index, copy.length - index);
    return copy;
  }

  static @Nullable Object[] range(@Nullable Object[] array, int from, int to) {
    @Nullable Object[] copy = new Object[to - from];
    System.arraycopy(array, from, copy, 0, copy.length);
    return copy;
  }

  static @Nullable Object[] concat(@Nullable Object[] front, @Nullable Object[] back) {
    @Nullable Object[] both = new Object[front.length + back.length];
    System.arraycopy(front, 0, both, 0, front.length);
    System.arraycopy(back, 0, both, front.length, back.length);
    return both;
  }

  /** Cuts the first {@code length} slots into arrays of {@code width}. The last may be shorter. */
  static Object[] chunks(@Nullable Object[] array, int length, int width) {
    Object[] chunks = new Object[(length + width - 1) / width];
    for (int i = 0; i < chunks.length; i++) {
      chunks[i] = range(array, i * width, Math.min(length, (i + 1) * width));
    }
    return chunks;
  }

  /** Gives {@code old} if {@code source} has the same objects at {@code from}, or else a copy. */
  static @Nullable Object[] refilled(@Nullable Object[] old, @Nullable Object[] source, int from) {
    for (int i = 0; i < old.length; i++) {
      if (old[i] != source[from + i]) {
        return range(source, from, from + old.length);
      }
    }
    return old;
  }
}

package dev.loupe.internal.collect;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a {@link CompactMap}, in order, with a hash index.
 *
 * <p>Maps with the same string keys share one shape, so each costs only its values. Shapes are
 * found again through a fixed table of weak references: a miss costs only the sharing, and the
 * table keeps no key alive.
 */
final class Shape {
  private static final @Nullable WeakReference<?>[] SHARED = new WeakReference<?>[4096];

  final @Nullable Object[] keys;

  /** The class of all keys, or null if they have no one class. */
  final @Nullable Class<?> keyClass;

  /** Open addressing. A slot holds a position plus one, or zero when it is free. */
  private final byte[] index;

  private Shape(@Nullable Object[] keys) {
    this.keys = keys;
    this.index = new byte[Integer.highestOneBit(keys.length * 4 + 1)];
    Class<?> common = keys.length == 0 ? null : FrozenMap.classOf(keys[0]);
    for (int i = 0; i < keys.length; i++) {
      common = FrozenMap.commonClass(common, keys[i]);
      int slot = firstSlot(keys[i]);
      while (index[slot] != 0) {
        slot = (slot + 1) & (index.length - 1);
      }
      index[slot] = (byte) (i + 1);
    }
    this.keyClass = common;
  }

  static Shape of(@Nullable Object[] keys) {
    for (Object key : keys) {
      if (!(key instanceof String)) {
        // Equal keys of other types can still be told apart, so each map keeps its own.
        return new Shape(keys);
      }
    }
    int hash = Arrays.hashCode(keys);
    int first = (hash ^ (hash >>> 16)) & (SHARED.length - 1);
    int free = first;
    for (int way = 0; way < 2; way++) {
      WeakReference<?> reference = SHARED[first ^ way];
      if (reference == null || !(reference.get() instanceof Shape known)) {
        free = first ^ way;
      } else if (Arrays.equals(known.keys, keys)) {
        return known;
      }
    }
    Shape shape = new Shape(keys);
    SHARED[free] = new WeakReference<>(shape);
    return shape;
  }

  int indexOf(@Nullable Object key) {
    for (int slot = firstSlot(key); ; slot = (slot + 1) & (index.length - 1)) {
      int position = index[slot] - 1;
      if (position < 0 || holds(position, key)) {
        return position;
      }
    }
  }

  /** Not {@code Objects.equals}, whose profile the JIT shares with all its other callers. */
  boolean holds(int position, @Nullable Object key) {
    return key == keys[position] || (key != null && key.equals(keys[position]));
  }

  private int firstSlot(@Nullable Object key) {
    int hash = key instanceof String text ? text.hashCode() : Objects.hashCode(key);
    return ((hash * 0x9E3779B9) >>> 24) & (index.length - 1);
  }
}

package dev.loupe.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one value for each class, and pins no class loader.
 *
 * <p>A {@link ClassValue} hangs its value on the class. That is right for a class from a younger
 * loader, but on a JDK class it would keep Loupe's own loader alive for ever. So classes that
 * outlive Loupe go in a table here, which is also the quicker of the two.
 */
public final class ClassCache<T> {
  private static final int LARGEST_TABLE = 1 << 16;

  private record Entry<T>(Class<?> type, T value) {}

  private final Function<Class<?>, T> compute;
  private final ClassValue<T> younger =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute.apply(type);
        }
      };

  // Open addressing, read without a lock: entries are immutable, and a stale read is only a miss.
  private @Nullable Entry<?>[] table = new Entry<?>[256];
  private int count;

  public ClassCache(Function<Class<?>, T> compute) {
    this.compute = compute;
  }

  public T get(Class<?> type) {
    @Nullable Entry<?>[] entries = table;
    Entry<?> entry = entries[System.identityHashCode(type) & (entries.length - 1)];
    return entry != null && entry.type == type ? Values.cast(entry.value) : search(type);
  }

  /** Whether {@code holder} may refer to {@code type} without keeping a class loader alive. */
  public static boolean outlives(Class<?> type, Class<?> holder) {
    ClassLoader wanted = type.getClassLoader();
    ClassLoader loader = holder.getClassLoader();
    while (loader != wanted && loader != null) {
      loader = loader.getParent();
    }
    return wanted == null || loader == wanted;
  }

  private T search(Class<?> type) {
    @Nullable Entry<?>[] entries = table;
    Entry<?> entry = entries[slot(entries, type)];
    if (entry != null && entry.type == type) {
      return Values.cast(entry.value);
    }
    return outlives(type, ClassCache.class) ? add(type, compute.apply(type)) : younger.get(type);
  }

  private synchronized T add(Class<?> type, T value) {
    Entry<?> earlier = table[slot(table, type)];
    if (earlier != null) {
      return Values.cast(earlier.value);
    }
    if (++count * 4 > table.length) {
      grow();
    }
    table[slot(table, type)] = new Entry<>(type, value);
    return value;
  }

  /** Doubles the table. At its largest it starts again, since hidden classes can come for ever. */
  private void grow() {
    @Nullable Entry<?>[] grown = new Entry<?>[Math.min(table.length * 2, LARGEST_TABLE)];
    count = 1;
    for (Entry<?> entry : table) {
      if (entry != null && grown.length > table.length) {
        grown[slot(grown, entry.type)] = entry;
        count++;
      }
    }
    table = grown;
  }

  private static int slot(@Nullable Entry<?>[] entries, Class<?> type) {
    int slot = System.identityHashCode(type) & (entries.length - 1);
    for (Entry<?> entry = entries[slot]; entry != null && entry.type != type; ) {
      slot = (slot + 1) & (entries.length - 1);
      entry = entries[slot];
    }
    return slot;
  }
}

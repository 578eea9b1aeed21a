package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Treats a {@link Map} and a {@link Collection} alike, through their public methods. */
final class Containers {
  private Containers() {}

  static boolean isContainer(@Nullable Object value) {
    return value instanceof Map<?, ?> || value instanceof Collection<?>;
  }

  static int size(Object container) {
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }

  /** Gives the elements in order, or for a map each key followed by its value. */
  static @Nullable Object[] of(Object container) {
    if (container instanceof Collection<?> elements) {
      return elements.toArray();
    }
    List<@Nullable Object> flat = new ArrayList<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) container).entrySet()) {
      flat.add(entry.getKey());
      flat.add(entry.getValue());
    }
    return flat.toArray();
  }

  /** Adds one by one, since a subclass that overrides {@code add} may not see {@code addAll}. */
  static void addAll(Object container, @Nullable Object[] children) {
    if (container instanceof Collection<?>) {
      Collection<@Nullable Object> elements = Values.cast(container);
      for (Object child : children) {
        elements.add(child);
      }
    } else {
      Map<@Nullable Object, @Nullable Object> map = Values.cast(container);
      for (int i = 0; i < children.length; i += 2) {
        map.put(children[i], children[i + 1]);
      }
    }
  }

  static void replaceAll(Object container, @Nullable Object[] children) {
    if (container instanceof Map<?, ?> map && !map.isEmpty()) {
      map.clear();
    } else if (container instanceof Collection<?> elements && !elements.isEmpty()) {
      elements.clear();
    }
    addAll(container, children);
  }

  static void removeFirst(Object container) {
    Object first = of(container)[0];
    if (container instanceof Map<?, ?> map) {
      map.remove(first);
    } else {
      ((Collection<?>) container).remove(first);
    }
  }

  static boolean same(@Nullable Object[] a, @Nullable Object[] b) {
    return a.length == b.length && commonPrefix(a, b) == a.length;
  }

  static int commonPrefix(@Nullable Object[] a, @Nullable Object[] b) {
    int length = 0;
    while (length < a.length && length < b.length && Values.same(a[length], b[length])) {
      length++;
    }
    return length;
  }

  /** Compares what a standard class keeps besides its children, which a constructor fixes. */
  static boolean sameRules(Object a, Object b) {
    return Objects.equals(comparator(a), comparator(b))
        && capacity(a) == capacity(b)
        && isAccessOrdered(a) == isAccessOrdered(b)
        && (!(a instanceof Properties x && b instanceof Properties y) || sameDefaults(x, y));
  }

  /** Gives the bound of a queue, or {@code Integer.MAX_VALUE} if there is none. */
  static int capacity(Object container) {
    return container instanceof BlockingQueue<?> queue
        ? (int) Math.min(Integer.MAX_VALUE, (long) queue.remainingCapacity() + queue.size())
        : Integer.MAX_VALUE;
  }

  private static boolean sameDefaults(Properties a, Properties b) {
    return a.stringPropertyNames().stream()
        .allMatch(name -> Objects.equals(a.getProperty(name), b.getProperty(name)));
  }

  private static boolean isAccessOrdered(Object container) {
    return container instanceof LinkedHashMap<?, ?> map && AccessOrder.isOn(Values.cast(map));
  }

  private static @Nullable Comparator<?> comparator(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return SortedContainers.orNatural(map.comparator());
    } else if (container instanceof SortedSet<?> set) {
      return SortedContainers.orNatural(set.comparator());
    } else if (container instanceof PriorityQueue<?> queue) {
      return SortedContainers.orNatural(queue.comparator());
    }
    return container instanceof PriorityBlockingQueue<?> queue
        ? SortedContainers.orNatural(queue.comparator())
        : null;
  }
}

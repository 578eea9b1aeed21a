package dev.loupe.internal.builtin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;

/** The JDK's containers that are thread-safe by a lock, which their iterators do not take. */
final class Locking {
  private static final Class<?> MAP = Collections.synchronizedMap(Map.of()).getClass();
  private static final Class<?> COLLECTION =
      Collections.synchronizedCollection(List.of()).getClass();

  private Locking() {}

  /** Gives a container's children, copied under its lock if it has one. */
  @SuppressWarnings("JdkObsolete")
  static <T> Collection<T> readable(Object container, Collection<T> children) {
    boolean locks =
        container instanceof Vector<?>
            || container instanceof Hashtable<?, ?>
            || MAP.isInstance(container)
            || COLLECTION.isInstance(container);
    return locks ? new ArrayList<>(children) : children;
  }
}

package dev.loupe.internal.builtin;

import org.jspecify.annotations.Nullable;

/**
 * A list or set that is rebuilt by copying, so that a traversal can hand it all elements at once.
 */
public interface Refillable {
  /** Makes a container like this one with other elements. The caller gives up the array. */
  Object refill(Object container, @Nullable Object[] elements);
}

package dev.loupe.internal.builtin;

import org.jspecify.annotations.Nullable;

/**
 * A container that can take all its children at once, which beats a list of changes when many
 * differ. A map is given one value for each key that it has.
 */
public interface Refillable {
  /** Makes a container like this one with other elements. The caller gives up the array. */
  Object refill(Object container, @Nullable Object[] elements);
}

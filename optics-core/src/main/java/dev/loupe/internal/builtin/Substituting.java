package dev.loupe.internal.builtin;

import org.jspecify.annotations.Nullable;

/** A structure that gives a persistent container in place of one that it cannot copy. */
interface Substituting {
  /** Says why this container cannot be copied, or gives null if it can. */
  @Nullable Obstacle obstacle(Object container);
}

package dev.loupe.internal.builtin;

import org.jspecify.annotations.Nullable;

/** A structure that gives a persistent container in place of one that it cannot copy. */
interface Substituting {
  /**
   * Says why no write to this container gives one of its class, or gives null if one can.
   *
   * @param changed a container whose children are tried if the first has none
   */
  @Nullable Obstacle obstacle(Object container, Object changed);
}

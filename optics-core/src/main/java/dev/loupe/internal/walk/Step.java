package dev.loupe.internal.walk;

import dev.loupe.internal.model.Declared;
import org.jspecify.annotations.Nullable;

/** One move from a node towards the focus. A node may be null, {@code ABSENT} or a draft. */
public interface Step {
  /** Gives the next node, or {@code ABSENT}. */
  @Nullable Object read(@Nullable Object node);

  /**
   * Hands the next node to {@code write.at(next, ...)} and puts the result back.
   *
   * @return the node itself if nothing changed, its replacement, or {@code ABSENT} to delete it
   */
  @Nullable Object write(@Nullable Object node, Declared type, Write write, int next);

  /** Gives the step as it is written after another one. */
  String text();
}

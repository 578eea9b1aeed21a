package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.model.Declared;
import org.jspecify.annotations.Nullable;

/** The typed step to a list's element. Unlike a path's index, it never makes one. */
public record Element(Segment index) implements Step {
  @Override
  public @Nullable Object read(@Nullable Object node) {
    return index.read(node);
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    return read(node) == ABSENT ? node : index.write(node, type, write, next);
  }

  @Override
  public String text() {
    return index.text();
  }
}

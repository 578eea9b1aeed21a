package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Draft;
import org.jspecify.annotations.Nullable;

/** The node itself, if it is of a class. */
public record As(Class<?> type) implements Step {
  @Override
  public @Nullable Object read(@Nullable Object node) {
    return type.isInstance(node) ? node : ABSENT;
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared declared, Write write, int next) {
    return read(Draft.peek(node)) == ABSENT ? node : write.at(next, node, declared);
  }

  @Override
  public String text() {
    return "[as " + Values.nameOf(type) + "]";
  }
}

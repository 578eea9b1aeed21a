package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Draft;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The node itself, if it passes a test. Null passes none. */
public record Where(Predicate<Object> test) implements Step {
  public Where {
    requireNonNull(test, "test");
  }

  @Override
  public @Nullable Object read(@Nullable Object node) {
    return !Values.isNothing(node) && test.test(node) ? node : ABSENT;
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    Object value = Draft.finish(node);
    return read(value) == ABSENT ? value : write.at(next, value, type);
  }

  @Override
  public String text() {
    return "[where]";
  }
}

package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.model.Declared;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The operations that typed optics and paths have in common. Each call makes one for one run. */
public final class Writes {
  private Writes() {}

  public static Write set(@Nullable Object value) {
    return new Store("set", null, value, true);
  }

  /** Updates what is there, as a typed optic does. */
  public static Write update(Function<?, ?> function) {
    return new Store("update", requireNonNull(function, "function"), null, false);
  }

  /** Updates what is there, and gives the function null for what is not, as a path does. */
  public static Write upsert(Function<?, ?> function) {
    return new Store("update", requireNonNull(function, "function"), null, true);
  }

  public static Write delete() {
    return new Write("delete") {
      @Override
      protected Object focus(@Nullable Object node, Declared type) {
        return ABSENT;
      }

      @Override
      protected boolean creates() {
        return false;
      }

      @Override
      protected boolean deletes() {
        return true;
      }

      @Override
      protected boolean removes() {
        return true;
      }
    };
  }
}

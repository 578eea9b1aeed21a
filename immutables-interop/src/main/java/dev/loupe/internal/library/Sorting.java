package dev.loupe.internal.library;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException;
import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Handles the two exceptions with which a comparator rejects a key or an element. */
public final class Sorting {
  private Sorting() {}

  /** Runs a change to a container that has this order, or none. */
  public static <C> C change(@Nullable Comparator<?> order, Supplier<C> change) {
    try {
      return change.get();
    } catch (ClassCastException | NullPointerException e) {
      if (order == null) {
        throw e;
      }
      throw new Refusal(
          OpticException.Kind.WRONG_TYPE,
          "the sorted container cannot compare that key or element. Give one of its own type.");
    }
  }

  /** Runs a lookup. A key that the order cannot compare is absent. */
  public static @Nullable Object lookUp(
      @Nullable Comparator<?> order, Supplier<@Nullable Object> lookup, Object absent) {
    try {
      return lookup.get();
    } catch (ClassCastException | NullPointerException e) {
      if (order == null) {
        throw e;
      }
      return absent;
    }
  }
}

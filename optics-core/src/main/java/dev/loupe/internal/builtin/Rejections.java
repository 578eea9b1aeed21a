package dev.loupe.internal.builtin;

import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;

/** The refusals for a container that will not hold all that it is given. */
public final class Rejections {
  private Rejections() {}

  /** Refuses a copy that lost children, as one of an identity map or set can. */
  public static void requireSize(int copied, int original) {
    if (copied != original) {
      throw new Refusal(
          WRONG_TYPE,
          "some keys or elements are equal, so a copy would lose them. Make them distinct first.");
    }
  }

  /** Explains the two exceptions with which a collection refuses a child. */
  public static RuntimeException rejected(
      RuntimeException failure, Object container, boolean hasNull) {
    String name = Values.nameOf(container.getClass());
    if (failure instanceof ClassCastException) {
      return new Refusal(
          WRONG_TYPE, name + " cannot hold a key or element of that type. Give its own type.");
    }
    return hasNull
        ? new Refusal(WRONG_TYPE, name + " cannot hold null. Give a value, or delete.")
        : failure;
  }
}

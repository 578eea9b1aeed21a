package dev.loupe.immutables.eclipse;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException;

/**
 * Guards a hashing strategy. An immutable container does not tell its own, and the methods of a
 * set, or of an empty map, give a result without it.
 */
final class Strategies {
  private Strategies() {}

  /** Gives {@code after}, unless it tells keys apart in another way than {@code before}. */
  static <C> C kept(C before, C after) {
    if (hasStrategy(before) && !hasStrategy(after)) {
      throw new Refusal(
          OpticException.Kind.UNSUPPORTED,
          "the collection's own methods would drop its hashing strategy. Set it whole.");
    }
    return after;
  }

  private static boolean hasStrategy(Object container) {
    return container.getClass().getPackageName().endsWith(".strategy.immutable");
  }
}

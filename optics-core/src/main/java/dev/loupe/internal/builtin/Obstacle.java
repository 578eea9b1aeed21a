package dev.loupe.internal.builtin;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException.Kind;
import java.io.Serial;

/** Why a map or collection cannot be copied to its own class. */
final class Obstacle extends Exception {
  @Serial private static final long serialVersionUID = 1;

  /** Whether the container is known to hold more than its children. */
  final boolean hasOwnState;

  private Obstacle(String reason, boolean hasOwnState) {
    super(reason, null, false, false);
    this.hasOwnState = hasOwnState;
  }

  /** The reason completes "Loupe cannot copy it:". */
  static Obstacle of(String reason) {
    return new Obstacle(reason, false);
  }

  static Obstacle ownState(String reason) {
    return new Obstacle(reason, true);
  }

  Refusal refusal(Class<?> type, String remedy) {
    return new Refusal(
        Kind.UNSUPPORTED,
        "found " + type.getName() + ", which Loupe cannot copy: " + getMessage() + ". " + remedy);
  }
}

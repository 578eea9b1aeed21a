package dev.loupe.optic;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * A failure of Loupe's own. The message gives the path, the step that failed, the type found and
 * the remedy, and never a stored value. Exceptions from your functions and constructors are not
 * wrapped in it.
 */
public class OpticException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  /**
   * Makes an exception with no cause.
   *
   * @param message what failed, and the remedy
   */
  public OpticException(String message) {
    super(message);
  }

  /**
   * Makes an exception with a cause.
   *
   * @param message what failed, and the remedy
   * @param cause the underlying failure, if any
   */
  public OpticException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

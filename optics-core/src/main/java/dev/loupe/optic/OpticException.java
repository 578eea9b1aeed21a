package dev.loupe.optic;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A failure of Loupe's own. The message gives the path, the step that failed, the type found and
 * the remedy, and never a stored value. Exceptions from your functions and constructors are not
 * wrapped in it.
 *
 * <p>The wording of a message may change. A program reads {@link #kind}, {@link #path} and {@link
 * #operation}.
 */
public class OpticException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  /** What went wrong. */
  public enum Kind {
    /** A path, a pointer, a query, JSON or a patch is malformed. */
    SYNTAX,
    /** A place that must exist does not, or a component is unknown. */
    NOT_FOUND,
    /** The {@code test} of a patch does not hold. */
    TEST_FAILED,
    /** A value does not fit its place, or has the wrong shape. */
    WRONG_TYPE,
    /** The place is read-only or ignored. */
    NOT_ALLOWED,
    /** Loupe cannot open the type, or cannot copy it whole. */
    UNSUPPORTED,
    /** The input is past a stated limit, or has a cycle. */
    LIMIT,
    /** Anything else. */
    OTHER
  }

  /** Null in an exception that release 0.1.0 serialized. */
  private final @Nullable Kind kind;

  /** Null in an exception that release 0.1.0 serialized. */
  private final @Nullable String path;

  /** Null outside a patch. */
  private final @Nullable Integer operation;

  /**
   * Makes an exception of the kind {@link Kind#OTHER}, with no cause.
   *
   * @param message what failed, and the remedy
   */
  public OpticException(String message) {
    this(message, Kind.OTHER, "", OptionalInt.empty());
  }

  /**
   * Makes an exception of the kind {@link Kind#OTHER}, with a cause.
   *
   * @param message what failed, and the remedy
   * @param cause the underlying failure, if any
   */
  public OpticException(String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = Kind.OTHER;
    this.path = "";
    this.operation = null;
  }

  /**
   * Makes an exception of any kind, as a test of your own error handling may need.
   *
   * @param message what failed, and the remedy
   * @param kind what {@link #kind} gives
   * @param path what {@link #path} gives
   * @param operation what {@link #operation} gives
   */
  public OpticException(String message, Kind kind, String path, OptionalInt operation) {
    super(message);
    this.kind = requireNonNull(kind, "kind");
    this.path = requireNonNull(path, "path");
    this.operation = operation.isPresent() ? operation.getAsInt() : null;
  }

  /**
   * Tells what went wrong.
   *
   * @return the kind
   */
  public Kind kind() {
    return kind == null ? Kind.OTHER : kind;
  }

  /**
   * Tells where it went wrong: a path such as {@code items[2].qty}, or in a patch a pointer such as
   * {@code /items/2/qty}. It is never shortened, as the one in the message may be.
   *
   * @return the place, which is empty for the root and for a failure that has no place
   */
  public String path() {
    return path == null ? "" : path;
  }

  /**
   * Tells which operation of a patch failed.
   *
   * @return its index from 0, or empty if the failure is not that of one operation
   */
  public OptionalInt operation() {
    return operation == null ? OptionalInt.empty() : OptionalInt.of(operation);
  }
}

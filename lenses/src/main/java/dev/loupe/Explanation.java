package dev.loupe;

import dev.loupe.internal.PathText;

/**
 * Where and why a read stopped. It holds keys and type names, and no stored value.
 *
 * <pre>{@code
 * Optics.path("user.adress.city").explain(state).toString();
 * // "user.adress.city" stopped at step "adress" after "user": Map has no such key.
 * }</pre>
 */
public final class Explanation {
  /** How a read ended. */
  public enum Reason {
    /** It found a value, which may be null. */
    PRESENT,
    /** A key, a component or an element is not there, or an {@code Optional} is empty. */
    MISSING,
    /** It met null where it needed a value. */
    NULL,
    /**
     * It met a value that cannot have such a child, such as a string or a list asked for a name.
     */
    WRONG_SHAPE,
    /** No value passed the test of {@code where} or {@code first}. */
    NO_MATCH,
    /** The value is not of the type that {@code find} asked for. */
    WRONG_TYPE
  }

  private final PathOptic path;
  private final Reason reason;
  private final String reached;
  private final String detail;

  Explanation(PathOptic path, Reason reason, String reached, String detail) {
    this.path = path;
    this.reason = reason;
    this.reached = reached;
    this.detail = detail;
  }

  /**
   * Tells whether the read found a value.
   *
   * @return whether the reason is {@link Reason#PRESENT}
   */
  public boolean isPresent() {
    return reason == Reason.PRESENT;
  }

  /**
   * Tells how the read ended.
   *
   * @return the reason
   */
  public Reason reason() {
    return reason;
  }

  /**
   * Gives the path that was read.
   *
   * @return the whole path
   */
  public PathOptic path() {
    return path;
  }

  /**
   * Tells how far the read came.
   *
   * @return the path of the last value that it found, which is empty for the root
   */
  public String reached() {
    return reached;
  }

  /** Gives one sentence for a log. Its wording may change between releases. */
  @Override
  public String toString() {
    return '"' + PathText.shorten(path.toString()) + "\" " + detail + ".";
  }
}

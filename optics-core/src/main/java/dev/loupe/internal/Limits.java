package dev.loupe.internal;

import java.util.Locale;

/** The sizes past which Loupe refuses, so that bad input cannot exhaust the stack or the heap. */
public final class Limits {
  public static final int DEPTH = 1_000;
  public static final int PATH_CHARACTERS = 65_536;
  public static final int PADDING = 1_000;

  /** The nulls that one call may add to all its lists together. */
  public static final int TOTAL_PADDING = 1_000_000;

  /** The digits that a number may have when it is written out with no exponent. */
  public static final int DIGITS = 10_000;

  /** The values that the {@code copy} operations of one patch may add. */
  public static final int COPIED_VALUES = 1_000_000;

  /** The operations and the characters of a body that a client sends. */
  public static final int CLIENT_OPERATIONS = 10_000;

  public static final int CLIENT_CHARACTERS = 10_000_000;

  private Limits() {}

  /** Writes a limit as messages show it: {@code 65,536}. */
  public static String show(long limit) {
    return String.format(Locale.ROOT, "%,d", limit);
  }
}

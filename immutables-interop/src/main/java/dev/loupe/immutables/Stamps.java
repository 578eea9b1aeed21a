package dev.loupe.immutables;

import java.time.temporal.Temporal;
import java.util.Date;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the values that a class puts in every copy on purpose. A lost field falls back to one
 * constant, and one that is encoded twice follows from the old value. A stamp does neither.
 */
final class Stamps {
  private static final long MINUTE = 60_000;

  /** Other text that differs each time may be a salted hash of a hash. */
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:.*");

  private Stamps() {}

  /** Whether what two copies of one value hold is a time, or is drawn anew for each. */
  static boolean isFresh(@Nullable Object one, @Nullable Object other) {
    Object value = Optionals.unwrap(one);
    boolean differs = value != null && !value.equals(Optionals.unwrap(other));
    if (value instanceof String text) {
      return differs && (ID.matcher(text).matches() || TIME.matcher(text).matches());
    } else if (value instanceof Long number && isNow(number)) {
      return true;
    }
    return value instanceof Temporal
        || value instanceof Date
        || (differs && (value instanceof UUID || value instanceof Number));
  }

  /** A version goes up by one in each copy. An id from a shared counter does not. */
  static boolean isSuccessor(@Nullable Object before, @Nullable Object after) {
    return (before instanceof Integer || before instanceof Long)
        && after instanceof Number number
        && number.longValue() == ((Number) before).longValue() + 1;
  }

  /** Two copies within one tick get the same reading, in milliseconds or in seconds. */
  private static boolean isNow(long reading) {
    long now = System.currentTimeMillis();
    return Math.abs(now - reading) < MINUTE || Math.abs(now / 1000 - reading) < MINUTE / 1000;
  }
}

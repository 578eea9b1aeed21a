package dev.loupe.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Compares and converts numbers without rounding.
 *
 * <p>A binary fraction counts as the decimal that it prints as, so the double 0.1 is the decimal
 * 0.1 and survives a trip through JSON. A whole double in the range of {@code long} counts as its
 * exact value, so no long is ever rounded to meet it.
 */
public final class Numbers {
  /** No float needs more digits to be told from its neighbours. */
  private static final int FLOAT_DIGITS = 9;

  private Numbers() {}

  /** Whether this is one of the JDK's eight immutable number types. */
  public static boolean isStandard(@Nullable Object value) {
    return isWhole(value)
        || isBinary(value)
        || value instanceof BigDecimal
        || value instanceof BigInteger;
  }

  public static boolean equal(Number a, Number b) {
    if (isWhole(a) && isWhole(b)) {
      return a.longValue() == b.longValue();
    }
    if (a instanceof Double x && b instanceof Double y) {
      return x.doubleValue() == y.doubleValue() || x.equals(y);
    }
    BigDecimal x = decimal(a);
    BigDecimal y = decimal(b);
    if (x == null || y == null) {
      return x == null && y == null && Double.compare(a.doubleValue(), b.doubleValue()) == 0;
    }
    return x.compareTo(y) == 0;
  }

  /** Whether {@code a} is below {@code b} by exact value. Nothing is below or above a NaN. */
  public static boolean less(Number a, Number b) {
    if (isWhole(a) && isWhole(b)) {
      return a.longValue() < b.longValue();
    }
    boolean exactAsDoubles =
        (a instanceof Double || a instanceof Integer)
            && (b instanceof Double || b instanceof Integer);
    BigDecimal x = exactAsDoubles ? null : decimal(a);
    BigDecimal y = exactAsDoubles ? null : decimal(b);
    if (x != null && y != null) {
      return x.compareTo(y) < 0;
    }
    // Beside an infinity any finite number will do, even one too large for a double.
    return (x == null ? a.doubleValue() : 0) < (y == null ? b.doubleValue() : 0);
  }

  /** Gives a hash key that all numbers of one value share. */
  public static Object hashKey(Number number) {
    Number whole = convert(number, Long.class);
    if (whole != null) {
      return whole;
    }
    BigDecimal decimal = decimal(number);
    return decimal == null ? number.doubleValue() : decimal.doubleValue();
  }

  /** Gives the same value as a number of the boxed {@code type}, or null if there is none. */
  public static @Nullable Number convert(Number number, Class<?> type) {
    if (type.isInstance(number)) {
      return number;
    }
    Number candidate = isStandard(number) ? nearest(number, type) : null;
    if (candidate == null) {
      return null;
    }
    boolean sameBits =
        isBinary(number) && isBinary(candidate) && number.doubleValue() == candidate.doubleValue();
    return sameBits || equal(number, candidate) ? candidate : null;
  }

  /**
   * Like {@link #convert}, but also takes a decimal for the float that prints as it. JSON has
   * 123456790.0 for the float whose exact value is 123456792.
   */
  public static @Nullable Number convertWritten(Number number, Class<?> type) {
    Number exact = convert(number, type);
    boolean written = number instanceof Double || number instanceof BigDecimal;
    if (exact != null || type != Float.class || !written || !Float.isFinite(number.floatValue())) {
      return exact;
    }
    BigDecimal digits =
        (number instanceof BigDecimal decimal ? decimal : shortest(number)).stripTrailingZeros();
    if (digits.precision() > FLOAT_DIGITS || !isWithinLimit(digits)) {
      return null;
    }
    float nearest = Float.parseFloat(digits.toString());
    BigDecimal error = digits.subtract(new BigDecimal(nearest)).abs();
    return nearest != 0 && error.compareTo(digits.ulp()) < 0 ? nearest : null;
  }

  /** Whether writing this number without an exponent stays within {@link Limits#DIGITS}. */
  public static boolean isWithinLimit(BigDecimal number) {
    return (long) number.precision() - number.scale() <= Limits.DIGITS
        && number.scale() <= Limits.DIGITS;
  }

  private static @Nullable Number nearest(Number number, Class<?> type) {
    if (type == Double.class) {
      return number instanceof Float narrow && narrow != Math.rint(narrow)
          ? Double.valueOf(narrow.toString())
          : Double.valueOf(number.doubleValue());
    } else if (type == Float.class) {
      return number.floatValue();
    } else if (type == BigDecimal.class) {
      BigDecimal decimal = decimal(number);
      return decimal != null && isBinary(number) ? asWritten(decimal) : decimal;
    } else if (number instanceof BigDecimal decimal && !isWithinLimit(decimal)) {
      return null;
    } else if (type == Integer.class) {
      return number.intValue();
    } else if (type == Long.class) {
      return number.longValue();
    } else if (type == Short.class) {
      return number.shortValue();
    } else if (type == Byte.class) {
      return number.byteValue();
    }
    BigDecimal decimal = type == BigInteger.class ? decimal(number) : null;
    return decimal == null ? null : decimal.toBigInteger();
  }

  /** Gives null for NaN and the infinities. */
  private static @Nullable BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    } else if (isWhole(number)) {
      return BigDecimal.valueOf(number.longValue());
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return null;
    }
    return value == Math.rint(value) && Math.abs(value) <= 0x1p63
        ? new BigDecimal(value)
        : shortest(number);
  }

  /** Before JDK 19, {@code toString} prints 2e23 as 1.9999999999999998E23. */
  private static BigDecimal shortest(Number binary) {
    BigDecimal printed = new BigDecimal(binary.toString());
    for (int digits = 15; digits < printed.precision(); digits++) {
      BigDecimal rounded = new BigDecimal(binary.doubleValue(), new MathContext(digits));
      if (rounded.doubleValue() == binary.doubleValue()) {
        return rounded;
      }
    }
    return printed;
  }

  /** Gives a binary fraction the scale that it has in JSON: 4.0 and 0.0001, not 4 and 0.00010. */
  private static BigDecimal asWritten(BigDecimal decimal) {
    BigDecimal digits = decimal.stripTrailingZeros();
    boolean plainWhole = digits.scale() <= 0 && digits.precision() - digits.scale() <= 21;
    return plainWhole ? digits.setScale(1) : digits;
  }

  private static boolean isWhole(@Nullable Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte;
  }

  private static boolean isBinary(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }
}

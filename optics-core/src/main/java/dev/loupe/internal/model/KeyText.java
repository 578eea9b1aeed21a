package dev.loupe.internal.model;

import dev.loupe.internal.Numbers;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys that text can stand for. */
public final class KeyText {
  /** Values that have one standard spelling, and a parser that loses nothing. */
  private static final Map<Class<?>, Function<String, Object>> VALUES =
      Map.ofEntries(
          Map.entry(LocalDate.class, LocalDate::parse),
          Map.entry(LocalTime.class, LocalTime::parse),
          Map.entry(LocalDateTime.class, LocalDateTime::parse),
          Map.entry(OffsetTime.class, OffsetTime::parse),
          Map.entry(OffsetDateTime.class, OffsetDateTime::parse),
          Map.entry(ZonedDateTime.class, ZonedDateTime::parse),
          Map.entry(Instant.class, Instant::parse),
          Map.entry(Year.class, Year::parse),
          Map.entry(YearMonth.class, YearMonth::parse),
          Map.entry(MonthDay.class, MonthDay::parse),
          Map.entry(Duration.class, Duration::parse),
          Map.entry(Period.class, Period::parse),
          Map.entry(URI.class, URI::create),
          Map.entry(BigDecimal.class, BigDecimal::new),
          Map.entry(Double.class, text -> decimal(text, Double.class)),
          Map.entry(Float.class, text -> decimal(text, Float.class)));

  /** No key but a string or a URI is written with more characters. */
  private static final int LONGEST = 100;

  private KeyText() {}

  /**
   * Whether Loupe writes keys of this class as segments, in the paths of {@code flatten} and of a
   * diff. It reads more classes than these, but released results depend on this list.
   */
  public static boolean isSegment(Class<?> type) {
    return type == String.class
        || type == UUID.class
        || type == Character.class
        || type == Boolean.class
        || type.isEnum()
        || isInteger(type);
  }

  /** Whether {@link #parse} knows this class, so that its null means "there is no such key". */
  static boolean canParse(Class<?> type) {
    return isSegment(type) || VALUES.containsKey(type);
  }

  /** Gives the text that stands for a key, or null if none does. */
  public static @Nullable String of(@Nullable Object key) {
    return key != null && (key instanceof CharSequence || canParse(Values.classOf(key)))
        ? PathText.textOf(key)
        : null;
  }

  /** Gives the key of class {@code type} that is written as {@code text}, or null. */
  public static @Nullable Object parse(String text, Class<?> type) {
    if (type == String.class) {
      return text;
    } else if (isInteger(type)) {
      return integer(text, type);
    } else if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
      return null;
    } else if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    } else if (type == Boolean.class) {
      return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
    }
    try {
      if (type == UUID.class) {
        UUID id = text.length() == 36 ? UUID.fromString(text) : null;
        return id != null && id.toString().equalsIgnoreCase(text) ? id : null;
      }
      Function<String, Object> parser = VALUES.get(type);
      return parser != null && (type == URI.class || text.length() < LONGEST)
          ? parser.apply(text)
          : null;
    } catch (IllegalArgumentException | DateTimeException notOfThatType) {
      return null;
    }
  }

  static boolean isInteger(Class<?> type) {
    return type == Integer.class
        || type == Long.class
        || type == Short.class
        || type == Byte.class
        || type == BigInteger.class;
  }

  /** Looks at the digits first: most keys that are missed are no numbers, and throwing is slow. */
  private static @Nullable Object integer(String text, Class<?> type) {
    int start = text.startsWith("-") ? 1 : 0;
    int length = text.length();
    if (length == start || length >= LONGEST || (text.charAt(start) == '0' && length > 1)) {
      return null;
    }
    for (int i = start; i < length; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return null;
      }
    }
    return Numbers.convert(
        length <= 18 ? (Number) Long.parseLong(text) : new BigInteger(text), type);
  }

  private static Object decimal(String text, Class<?> type) {
    Number exact = Numbers.convert(new BigDecimal(text), type);
    if (exact == null) {
      throw new NumberFormatException("Not exact");
    }
    return exact;
  }
}

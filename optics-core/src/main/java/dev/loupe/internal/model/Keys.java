package dev.loupe.internal.model;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Numbers;
import dev.loupe.internal.PathText;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a segment, or a key from another map, to the keys of a map. */
public final class Keys {
  private Keys() {}

  /** Whether a key of this class can be written as text and read back. */
  public static boolean hasText(Class<?> type) {
    return type == String.class
        || type == UUID.class
        || type == Character.class
        || type == Boolean.class
        || type.isEnum()
        || isInteger(type);
  }

  /**
   * Gives the map's own key for {@code key}, which it does not hold as given, or {@code ABSENT}.
   */
  public static @Nullable Object find(Layout layout, Object map, @Nullable Object key) {
    if (!(key instanceof String) && !isWhole(key)) {
      return ABSENT;
    }
    String text = PathText.textOf(key);
    Object typed = parse(text, keyClass(layout, map));
    if (typed != null && !typed.equals(key) && layout.get(map, typed) != ABSENT) {
      return typed;
    }
    // Keys of mixed types, as YAML gives, say nothing by their first.
    if (!text.isEmpty() && text.charAt(text.length() - 1) <= '9') {
      for (Class<?> type : List.of(Integer.class, Long.class)) {
        Object number = key instanceof String ? parse(text, type) : null;
        if (number != null && layout.get(map, number) != ABSENT) {
          return number;
        }
      }
    }
    return ABSENT;
  }

  /** Whether a map shows by its entries that its keys are strings. */
  public static boolean holdsText(Layout layout, Object map) {
    return keyClass(layout, map) == String.class;
  }

  /** Gives the key under which a new entry goes. */
  public static @Nullable Object toAdd(
      Layout layout, Object map, Declared declared, @Nullable Object key, Fit fit) {
    Declared type = layout.keyType(declared);
    if (type != Declared.ANY && (key == null || type.boxed.isInstance(key))) {
      return key;
    }
    Class<?> held = keyClass(layout, map);
    if (type != Declared.ANY) {
      // A declared type such as Enum or Number does not say which class a text stands for.
      if (held != null
          && hasText(held)
          && !hasText(type.boxed)
          && type.raw.isAssignableFrom(held)) {
        return fit.key(key, Declared.of(held));
      }
      return fit.key(key, type);
    }
    if (held == null || held.isInstance(key) || !(key instanceof String text)) {
      return isWhole(key) && held != null && isInteger(held)
          ? fit.key(key, Declared.of(held))
          : key;
    }
    Object typed = parse(text, held);
    if (typed != null) {
      return typed;
    }
    boolean mixed = Stream.of(layout.keys(map)).anyMatch(known -> known instanceof String);
    return mixed ? key : fit.key(key, Declared.of(held));
  }

  /** Gives the key of class {@code type} that is written exactly as {@code text}, or null. */
  static @Nullable Object parse(String text, @Nullable Class<?> type) {
    if (type == null || type == String.class) {
      return type == null ? null : text;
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
        UUID id = UUID.fromString(text);
        return id.toString().equalsIgnoreCase(text) ? id : null;
      }
      BigInteger number = (isInteger(type) && text.length() < 100) ? new BigInteger(text) : null;
      return (number != null && number.toString().equals(text))
          ? Numbers.convert(number, type)
          : null;
    } catch (IllegalArgumentException notOfThatType) {
      return null;
    }
  }

  private static @Nullable Class<?> keyClass(Layout layout, Object map) {
    return map instanceof KeyedDraft draft ? draft.keyClass() : layout.structure.keyType(map);
  }

  private static boolean isWhole(@Nullable Object key) {
    return key != null && isInteger(key.getClass());
  }

  private static boolean isInteger(Class<?> type) {
    return type == Integer.class
        || type == Long.class
        || type == Short.class
        || type == Byte.class
        || type == BigInteger.class;
  }
}

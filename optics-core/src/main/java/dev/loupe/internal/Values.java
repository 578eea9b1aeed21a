package dev.loupe.internal;

import static java.lang.invoke.MethodType.methodType;

import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Facts about a single value that need no structure. */
public final class Values {
  /** Stands for "no value here", which a stored null is not. It never reaches a caller. */
  public static final Object ABSENT = new Object();

  private Values() {}

  /** Whether replacing {@code a} with {@code b} changes nothing. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && isStringOrBoxed(a) && a.equals(b));
  }

  public static boolean isStringOrBoxed(@Nullable Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Float
        || value instanceof Character
        || value instanceof Short
        || value instanceof Byte;
  }

  /** Whether a write may replace this value with a container, as JavaScript would. */
  public static boolean isReplaceable(@Nullable Object value) {
    return isNothing(value) || value instanceof Number || isStringOrBoxed(value);
  }

  public static boolean isNothing(@Nullable Object value) {
    return value == null || value == ABSENT;
  }

  /** The class of a value; for an enum constant with a body, its enum. */
  public static Class<?> classOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? methodType(type).wrap().returnType() : type;
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Gives a class's simple name, or its full one where the simple one suggests a JDK class. */
  public static String nameOf(Class<?> type) {
    String simple = type.getSimpleName();
    return simple.isEmpty() || isNamesake(type, simple) ? type.getTypeName() : simple;
  }

  private static boolean isNamesake(Class<?> type, String simple) {
    for (String home : List.of("java.lang.", "java.util.", "java.time.", "java.math.")) {
      Class<?> known = Class.forName(Object.class.getModule(), home + simple);
      if (known != null && Modifier.isPublic(known.getModifiers())) {
        return known != type;
      }
    }
    return false;
  }

  /** The one unchecked cast: for values whose type the caller's signature already promises. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public static <T extends @Nullable Object> T cast(@Nullable Object value) {
    return (T) value;
  }
}

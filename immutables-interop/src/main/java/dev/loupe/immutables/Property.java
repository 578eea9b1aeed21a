package dev.loupe.immutables;

import dev.loupe.internal.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field together with the method that reads it. A getter with no field is never called. */
final class Property {
  final Field field;
  final String name;
  final Method accessor;

  /** Whether a supertype has a body for the getter, as for a derived, lazy or default attribute. */
  final boolean hasFormula;

  private final Call getter;

  private Property(Field field, List<Method> declarations) {
    this.field = field;
    this.name = field.getName();
    Method own = declarations.get(0);
    // Immutables narrows List to ImmutableList in its own class, but takes any list.
    boolean narrowed =
        declarations.size() > 1
            && own.getReturnType().getName().startsWith("com.google.common.collect.")
            && declarations.get(1).getReturnType().isInterface();
    this.accessor = narrowed ? declarations.get(1) : own;
    this.hasFormula =
        declarations.size() > 1 && !Modifier.isAbstract(declarations.get(1).getModifiers());
    this.getter = new Call(own);
  }

  static @Nullable Property of(Field field, List<Method> methods) {
    String name = field.getName();
    for (String getter : List.of(name, "get" + name, "is" + name)) {
      List<Method> declarations =
          methods.stream()
              .filter(method -> method.getParameterCount() == 0 && isNamed(method, getter))
              .toList();
      if (!declarations.isEmpty() && reads(declarations.get(0), field)) {
        return new Property(field, declarations);
      }
    }
    return null;
  }

  @Nullable Object read(Object owner) {
    return getter.invoke(owner);
  }

  Class<?> type() {
    return accessor.getReturnType();
  }

  boolean isTransient() {
    return Modifier.isTransient(field.getModifiers());
  }

  /** Whether a method is named for this property: {@code withOn} is, for a field {@code isOn}. */
  boolean names(Method method, String prefix) {
    return isNamed(method, prefix + name)
        || isNamed(method, prefix + name.replaceFirst("^(is|get)(?=\\p{Lu})", ""));
  }

  /** Generators disagree on how {@code url} and {@code xRay} are capitalized after a prefix. */
  private static boolean isNamed(Method method, String name) {
    return method.getName().equalsIgnoreCase(name);
  }

  private static boolean reads(Method method, Field field) {
    Class<?> given = Values.boxed(method.getReturnType());
    Class<?> held = Values.boxed(field.getType());
    return !method.getName().matches("hashCode|toString")
        && given != Void.class
        && (given.isAssignableFrom(held) || Optionals.isOptional(given));
  }
}

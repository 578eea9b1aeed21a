package dev.loupe.internal.builtin;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Handles;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies a mutable map or collection to its own class, by the safest means that the class has. */
final class Copier {
  private final Class<?> type;
  private final boolean anonymous;
  private final @Nullable Executable means;

  Copier(Class<?> type) {
    this.type = type;
    this.means = findMeans(type);
    this.anonymous = means == null && (Values.isJdk(type) || !hasPublicClass(type));
  }

  /** Whether callers can hold this class only by interface, so that any other will do. */
  boolean isAnonymous() {
    return anonymous;
  }

  Object copy(Object container) {
    if (means == null) {
      throw uncopyable();
    } else if (means instanceof Method || means.getParameterCount() == 1) {
      return call(means, container);
    }
    Object copy = call(means);
    if (container instanceof Map<?, ?> map) {
      requireOrder(map instanceof SortedMap<?, ?> sorted ? sorted.comparator() : null);
      Values.<Map<Object, Object>>cast(copy).clear();
      Values.<Map<Object, Object>>cast(copy).putAll(map);
    } else {
      requireOrder(container instanceof SortedSet<?> sorted ? sorted.comparator() : null);
    }
    return copy;
  }

  /** Makes an empty container of a declared type: for an interface, the first default that fits. */
  @Nullable Object empty(Supplier<?>... defaults) {
    if (type.isInterface()) {
      return Stream.of(defaults)
          .map(Supplier::get)
          .filter(type::isInstance)
          .findFirst()
          .orElse(null);
    }
    Executable constructor = constructor(type);
    return constructor == null ? null : call(constructor);
  }

  private void requireOrder(@Nullable Comparator<?> order) {
    if (order != null) {
      throw uncopyable();
    }
  }

  private Refusal uncopyable() {
    return new Refusal(
        "found "
            + type.getName()
            + ", which Loupe cannot copy. "
            + (type.getName().startsWith("com.google.common.")
                ? "For Guava's immutable collections, add the dependency"
                    + " dev.loupe:immutables-interop."
                : "Give it a public clone(), write a Structure for it, or use Deep.freeze."));
  }

  private static Object call(Executable member, Object... arguments) {
    try {
      return member instanceof Method method
          ? method.invoke(arguments[0])
          : ((Constructor<?>) member).newInstance(arguments);
    } catch (java.lang.reflect.InvocationTargetException e) {
      throw Handles.rethrow(requireNonNull(e.getCause()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("An accessible member was refused: " + member, e);
    }
  }

  private static @Nullable Executable findMeans(Class<?> type) {
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals("clone")
            && method.getParameterCount() == 0
            && Modifier.isPublic(method.getModifiers())
            && method.trySetAccessible()) {
          return method;
        }
      }
    }
    if (!type.getName().startsWith("java.util.")) {
      // A one-argument constructor of an unknown class may wrap its argument and not copy it.
      return constructor(type);
    }
    Class<?> source = Map.class.isAssignableFrom(type) ? Map.class : Collection.class;
    return constructor(type, source);
  }

  private static @Nullable Executable constructor(Class<?> type, Class<?>... parameters) {
    for (Constructor<?> constructor : type.getConstructors()) {
      if (!Modifier.isAbstract(type.getModifiers())
          && Arrays.equals(constructor.getParameterTypes(), parameters)
          && constructor.trySetAccessible()) {
        return constructor;
      }
    }
    return null;
  }

  private static boolean hasPublicClass(Class<?> type) {
    for (Class<?> owner = type;
        owner != null && !Values.isJdk(owner);
        owner = owner.getSuperclass()) {
      if (Modifier.isPublic(owner.getModifiers())) {
        return true;
      }
    }
    return false;
  }
}

package dev.loupe.internal.model;

import dev.loupe.internal.ClassCache;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the type variables of one class and its supertypes. When {@code Ok<T> implements
 * Result<T>} is held as a {@code Result<String>}, its {@code T} is {@code String}.
 */
final class Generics {
  private static final ClassCache<Map<Type, Type>> INHERITED =
      new ClassCache<>(Generics::inherited);

  private final Class<?> actual;
  private final Declared declared;

  Generics(Class<?> actual, Declared declared) {
    this.actual = actual;
    this.declared = declared;
  }

  static boolean hasVariable(Type type) {
    if (type instanceof ParameterizedType generic) {
      for (Type argument : generic.getActualTypeArguments()) {
        if (hasVariable(argument)) {
          return true;
        }
      }
      return false;
    } else if (type instanceof WildcardType wildcard) {
      return hasVariable(wildcard.getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType array) {
      return hasVariable(array.getGenericComponentType());
    }
    return type instanceof TypeVariable<?>;
  }

  Declared resolve(Type type) {
    if (type instanceof Class<?> plain) {
      return Declared.of(plain);
    } else if (type instanceof NumberedEnum numbered) {
      return Declared.of(numbered);
    } else if (type instanceof ParameterizedType generic) {
      List<Declared> arguments = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        arguments.add(resolve(argument));
      }
      return Declared.of((Class<?>) generic.getRawType(), List.copyOf(arguments));
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0]);
    } else if (type instanceof GenericArrayType array) {
      Declared element = resolve(array.getGenericComponentType());
      return Declared.of(element.raw.arrayType(), List.of(element));
    }
    return follow(type) instanceof TypeVariable<?> free ? argumentFor(free) : resolve(follow(type));
  }

  private Declared argumentFor(TypeVariable<?> free) {
    Declared bound = Declared.of(erasure(free));
    TypeVariable<?>[] parameters = declared.raw.getTypeParameters();
    for (int i = 0; i < Math.min(parameters.length, declared.arguments.size()); i++) {
      Declared argument = declared.arguments.get(i);
      if (follow(parameters[i]).equals(free) && bound.raw.isAssignableFrom(argument.raw)) {
        return argument;
      }
    }
    return bound;
  }

  private Type follow(Type variable) {
    Map<Type, Type> inherited = INHERITED.get(actual);
    Type type = variable;
    // Bounded, because an inner class that extends its outer class binds a variable to itself.
    for (int i = 0; i < inherited.size(); i++) {
      type = inherited.getOrDefault(type, type);
    }
    return type;
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static Map<Type, Type> inherited(Class<?> type) {
    Map<Type, Type> bindings = new HashMap<>();
    List<@Nullable Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
    supertypes.add(type.getGenericSuperclass());
    for (Type supertype : supertypes) {
      if (supertype != null) {
        bindings.putAll(INHERITED.get(erasure(supertype)));
      }
      if (supertype instanceof ParameterizedType generic) {
        Type[] arguments = generic.getActualTypeArguments();
        for (int i = 0; i < arguments.length; i++) {
          bindings.put(erasure(generic).getTypeParameters()[i], arguments[i]);
        }
      }
    }
    return bindings;
  }
}

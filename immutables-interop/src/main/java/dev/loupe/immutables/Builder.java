package dev.loupe.immutables;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to start, fill and finish the builder of a value class. */
final class Builder {
  /**
   * How one property is given.
   *
   * @param clear empties a collection first, since the setter of Lombok's {@code @Singular} appends
   * @param adds whether the setter is an {@code addAll} or a {@code putAll}, which takes no null
   */
  private record Slot(Setter setter, @Nullable Call clear, boolean adds) {}

  final Class<?> type;
  private final Call start;
  private final Call build;
  private final Map<Property, Slot> slots = new HashMap<>();

  /** Whether it starts with the properties of an existing value, and not empty. */
  final boolean copies;

  private Builder(
      Class<?> type, Executable start, Method build, boolean copies, List<Property> properties) {
    this.type = type;
    this.start = new Call(start);
    this.build = new Call(build);
    this.copies = copies;
    List<Method> methods = Members.methods(type);
    for (Property property : properties) {
      Call clear = copies ? clearer(property, methods) : null;
      Setter setter = Setter.find(property, methods, "", "set", "with");
      Setter adder =
          copies && clear == null ? null : Setter.find(property, methods, "addAll", "putAll");
      if (setter != null) {
        slots.put(property, new Slot(setter, clear, false));
      } else if (adder != null) {
        slots.put(property, new Slot(adder, clear, true));
      }
    }
  }

  /** Finds the builder that {@code toBuilder()} gives. */
  static @Nullable Builder copying(Class<?> value, List<Property> properties) {
    return Members.withoutParameters(Members.methods(value), "toBuilder")
        .findFirst()
        .map(start -> of(value, start.getReturnType(), start, true, properties))
        .orElse(null);
  }

  /**
   * Finds the builders that start empty. The first is the one that callers use. A factory may
   * preset values, so the builder that implements it, as AutoValue's does, comes second.
   */
  static List<Builder> empty(Class<?> value, List<Property> properties) {
    List<Class<?>> nested = nestedBuilders(value);
    Builder usual = fromFactory(value, nested, properties);
    List<Class<?>> others =
        nested.stream()
            .filter(type -> usual == null || type.getSuperclass() == usual.type)
            .toList();
    Builder constructed = constructed(value, others, properties);
    if (usual == null && constructed == null) {
      // fabric8's builders are top-level classes, which only toBuilder() names.
      List<Class<?>> named =
          Members.withoutParameters(Members.methods(value), "toBuilder")
              .<Class<?>>map(Method::getReturnType)
              .filter(type -> !Modifier.isAbstract(type.getModifiers()))
              .limit(1)
              .toList();
      constructed = constructed(value, named, properties);
    }
    return Stream.concat(Stream.ofNullable(usual), Stream.ofNullable(constructed)).toList();
  }

  private static @Nullable Builder fromFactory(
      Class<?> value, List<Class<?>> nested, List<Property> properties) {
    for (Method factory : Members.staticMethods(value)) {
      if (factory.getParameterCount() == 0 && factory.getName().matches("builder|newBuilder")) {
        // A staged builder is declared as its first stage, which has only one setter.
        Class<?> declared = factory.getReturnType();
        Builder builder = of(value, declared, factory, false, properties);
        for (Class<?> whole : nested) {
          if (builder == null && declared.isAssignableFrom(whole)) {
            builder = of(value, whole, factory, false, properties);
          }
        }
        if (builder != null) {
          return builder;
        }
      }
    }
    return null;
  }

  private static @Nullable Builder constructed(
      Class<?> value, List<Class<?>> nested, List<Property> properties) {
    for (Class<?> type : nested) {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (constructor.getParameterCount() == 0
            && !Modifier.isPrivate(constructor.getModifiers())) {
          Builder builder = of(value, type, constructor, false, properties);
          if (builder != null) {
            return builder;
          }
        }
      }
    }
    return null;
  }

  boolean sets(Property property) {
    return slots.containsKey(property);
  }

  /** Whether the property has a setter, but that cannot empty the optional. */
  boolean cannotEmpty(Property property, @Nullable Object value) {
    Slot slot = slots.get(property);
    return slot != null && slot.setter.lacks(value);
  }

  /** Builds a value, from {@code source} if this builder copies one. */
  Object build(@Nullable Object source, Map<Property, @Nullable Object> values) {
    Object builder = copies ? start.make(source) : start.make();
    for (Map.Entry<Property, @Nullable Object> entry : values.entrySet()) {
      Slot slot = requireNonNull(slots.get(entry.getKey()));
      Object value = entry.getValue();
      if (slot.clear != null) {
        builder = next(builder, slot.clear.invoke(builder));
      }
      boolean unsaid = (slot.adds && value == null) || (!copies && slot.setter.lacks(value));
      if (!unsaid) {
        builder = next(builder, slot.setter.call().invoke(builder, slot.setter.argument(value)));
      }
    }
    return build.make(builder);
  }

  /** A builder's method may return the builder, a new one, or nothing. */
  private Object next(Object builder, @Nullable Object result) {
    return result != null && type.isInstance(result) ? result : builder;
  }

  private static @Nullable Builder of(
      Class<?> value, Class<?> type, Executable start, boolean copies, List<Property> properties) {
    if (type.isAssignableFrom(value)) {
      return null; // A class that is its own builder would be changed in place.
    }
    return Members.withoutParameters(Members.methods(type), "build")
        .filter(
            build -> Members.mayReturn(build, value) || buildsByTypeArgument(type, build, value))
        .findFirst()
        .map(build -> new Builder(type, start, build, copies, properties))
        .orElse(null);
  }

  /** Whether {@code build()} is inherited from something like {@code Builder<B, Value>}. */
  private static boolean buildsByTypeArgument(Class<?> type, Method build, Class<?> value) {
    return build.getGenericReturnType() instanceof TypeVariable<?>
        && Members.lineage(type).stream()
            .flatMap(
                owner ->
                    Stream.concat(
                        Stream.ofNullable(owner.getGenericSuperclass()),
                        Stream.of(owner.getGenericInterfaces())))
            .anyMatch(
                parent ->
                    parent instanceof ParameterizedType generic
                        && List.of(generic.getActualTypeArguments()).contains(value));
  }

  /** A subclass comes first, since Immutables refuses to run a builder that the user extends. */
  private static List<Class<?>> nestedBuilders(Class<?> value) {
    List<Class<?>> found =
        Stream.concat(
                Members.lineage(value).stream()
                    .flatMap(owner -> Stream.of(owner.getDeclaredClasses())),
                Stream.ofNullable(value.getEnclosingClass()))
            .filter(type -> type.getSimpleName().endsWith("Builder"))
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .toList();
    return found.stream()
        .filter(type -> found.stream().noneMatch(other -> other.getSuperclass() == type))
        .toList();
  }

  private static @Nullable Call clearer(Property property, List<Method> methods) {
    boolean many =
        Iterable.class.isAssignableFrom(property.type())
            || Map.class.isAssignableFrom(property.type())
            || property.type().getName().startsWith("com.google.common.collect.");
    return property.memberName.among(methods, "clear", 0).stream()
        .filter(method -> many)
        .findFirst()
        .map(Call::new)
        .orElse(null);
  }
}

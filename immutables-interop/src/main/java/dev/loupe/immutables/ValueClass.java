package dev.loupe.immutables;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the members of one concrete class say about how it is read and copied. */
final class ValueClass {
  final Class<?> type;

  /** The state that a getter shows, in the order of the fields. Some may have no way to be set. */
  final List<Property> attributes = new ArrayList<>();

  /** The attributes, and the derived and lazy values. */
  final Map<String, Property> readable = new HashMap<>();

  final Map<Property, Setter> withers = new HashMap<>();
  final @Nullable Builder toBuilder;
  final @Nullable Builder emptyBuilder;
  final Constructors constructors;

  /** Whether some field that is not transient has no getter. */
  final boolean hidesState;

  /** Whether some attribute's field is not final, so that a wither might assign to it. */
  final boolean mutable;

  /** Whether {@link #emptyBuilder} can be told everything that a value holds. */
  final boolean refillable;

  final boolean definesEquals;

  private ValueClass(Class<?> type, List<Method> methods) {
    this.type = type;
    List<Property> properties = new ArrayList<>();
    boolean hidden = false;
    for (Field field : Members.fields(type)) {
      Property property = Property.of(field, methods);
      if (property != null && properties.stream().noneMatch(p -> p.name.equals(property.name))) {
        properties.add(property);
      } else {
        hidden |= !Modifier.isTransient(field.getModifiers()) && !isHashCache(field);
      }
    }
    this.hidesState = hidden;
    this.definesEquals = methods.stream().anyMatch(method -> method.getName().equals("equals"));
    this.toBuilder = Builder.copying(type, properties);
    this.emptyBuilder = Builder.empty(type, properties);
    List<Method> copiers = methods.stream().filter(m -> Members.mayReturn(m, type)).toList();
    properties.forEach(property -> classify(property, Setter.find(property, copiers, "with")));
    this.constructors = new Constructors(type, attributes);
    this.mutable = attributes.stream().anyMatch(a -> !Modifier.isFinal(a.field.getModifiers()));
    if (mutable && (hidesState || !constructors.canCopy())) {
      withers.clear(); // There is no copy to try them on.
    }
    this.refillable =
        !hidesState && attributes.stream().allMatch(attribute -> sets(emptyBuilder, attribute));
  }

  /** Gives null for a class in which nothing can be written. */
  static @Nullable ValueClass of(Class<?> type) {
    ValueClass value = new ValueClass(type, Members.methods(type));
    return value.attributes.stream().anyMatch(value::isWritable) ? value : null;
  }

  boolean isWritable(Property attribute) {
    return withers.containsKey(attribute) || isBuildable(attribute);
  }

  boolean isBuildable(Property attribute) {
    return refillable || sets(toBuilder, attribute);
  }

  Map<Property, @Nullable Object> read(Object value) {
    Map<Property, @Nullable Object> values = new LinkedHashMap<>();
    attributes.forEach(attribute -> values.put(attribute, attribute.read(value)));
    return values;
  }

  static boolean sets(@Nullable Builder builder, Property property) {
    return builder != null && builder.sets(property);
  }

  private void classify(Property property, @Nullable Setter wither) {
    boolean settable = wither != null || sets(toBuilder, property) || sets(emptyBuilder, property);
    boolean isAttribute = settable || !(property.hasFormula || property.isTransient());
    if (isAttribute) {
      attributes.add(property);
    }
    if (isAttribute || property.hasFormula) {
      readable.put(property.name, property);
    }
    if (wither != null) {
      withers.put(property, wither);
    }
  }

  private static boolean isHashCache(Field field) {
    return field.getType() == int.class && field.getName().equals("hashCode");
  }
}

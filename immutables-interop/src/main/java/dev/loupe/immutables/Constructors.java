package dev.loupe.immutables;

import dev.loupe.Deep;
import dev.loupe.internal.Values;
import dev.loupe.structure.Structure;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constructor and the factory that take every attribute of a value class, in order.
 *
 * <p>Parameter names are not kept at run time, so two of one type may be the other way round. Each
 * result is therefore read back, and dropped unless it holds what was passed.
 */
final class Constructors {
  private final List<Property> attributes;
  private final @Nullable Call raw;
  private final int skipped;
  private final @Nullable Call factory;

  Constructors(Class<?> type, List<Property> attributes) {
    this.attributes = attributes;
    List<Class<?>> held = attributes.stream().<Class<?>>map(a -> a.field.getType()).toList();
    // Immutables puts an unused parameter first where the signature would clash with another.
    Constructor<?> padded = declared(type, Stream.concat(Stream.of(type), held.stream()).toList());
    Constructor<?> constructor = padded != null ? padded : declared(type, held);
    this.raw = constructor == null ? null : new Call(constructor);
    this.skipped = padded != null ? 1 : 0;
    this.factory =
        Stream.<Executable>concat(
                Members.staticMethods(type).stream()
                    .filter(method -> method.getName().matches("of|create"))
                    .filter(method -> Members.mayReturn(method, type)),
                Stream.of(type.getConstructors()))
            .filter(this::takesAttributes)
            .findFirst()
            .map(Call::new)
            .orElse(null);
  }

  boolean canCopy() {
    return raw != null;
  }

  /** Makes a value that holds exactly these objects, or gives null. */
  @Nullable Object holding(Map<Property, @Nullable Object> values) {
    if (raw == null) {
      return null;
    }
    @Nullable Object[] arguments = new Object[skipped + attributes.size()];
    for (int i = 0; i < attributes.size(); i++) {
      Property attribute = attributes.get(i);
      Object value = values.get(attribute);
      boolean bare =
          Optionals.isOptional(attribute.type()) && attribute.field.getType() != attribute.type();
      arguments[skipped + i] = bare ? Optionals.unwrap(value) : value;
    }
    Object made = raw.make(arguments);
    return holds(made, values, (a, b) -> Optionals.same(a, b) || Contents.same(a, b)) ? made : null;
  }

  /** Makes a value as a user would, or gives null if there is no sure way. */
  @Nullable Object create(Map<Property, @Nullable Object> values) {
    if (factory == null) {
      return null;
    }
    for (Property attribute : attributes) {
      if (!values.containsKey(attribute)) {
        throw Structure.refusal(
            Values.nameOf(attribute.accessor.getDeclaringClass())
                + " needs the attribute \""
                + attribute.name
                + "\". Add that key to the map.");
      }
    }
    Object made = factory.make(attributes.stream().map(values::get).toArray());
    boolean unambiguous =
        attributes.stream().map(Property::type).distinct().count() == attributes.size();
    return unambiguous || holds(made, values, Deep::equal) ? made : null;
  }

  private boolean holds(
      Object made,
      Map<Property, @Nullable Object> values,
      BiPredicate<@Nullable Object, @Nullable Object> same) {
    return attributes.stream().allMatch(a -> same.test(a.read(made), values.get(a)));
  }

  private boolean takesAttributes(Executable member) {
    Class<?>[] parameters = member.getParameterTypes();
    return !Modifier.isPrivate(member.getModifiers())
        && parameters.length == attributes.size()
        && IntStream.range(0, parameters.length)
            .allMatch(i -> Setter.takes(parameters[i], attributes.get(i)));
  }

  private static @Nullable Constructor<?> declared(Class<?> type, List<Class<?>> parameters) {
    return Stream.of(type.getDeclaredConstructors())
        .filter(constructor -> List.of(constructor.getParameterTypes()).equals(parameters))
        .findFirst()
        .orElse(null);
  }
}

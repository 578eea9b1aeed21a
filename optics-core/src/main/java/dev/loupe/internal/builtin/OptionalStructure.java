package dev.loupe.internal.builtin;

import dev.loupe.structure.Change;
import dev.loupe.structure.Component;
import dev.loupe.structure.Structure;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@link Optional} and its three primitive kinds. */
record OptionalStructure<C>(
    Class<?> childType, C empty, Function<Object, C> wrap, Function<C, Object> unwrap)
    implements Structure<C> {

  static @Nullable Structure<?> of(Class<?> type) {
    if (type == Optional.class) {
      return new OptionalStructure<Optional<?>>(
          Object.class, Optional.empty(), Optional::of, Optional::orElseThrow);
    } else if (type == OptionalInt.class) {
      return new OptionalStructure<>(
          Integer.class,
          OptionalInt.empty(),
          v -> OptionalInt.of((Integer) v),
          OptionalInt::getAsInt);
    } else if (type == OptionalLong.class) {
      return new OptionalStructure<>(
          Long.class,
          OptionalLong.empty(),
          v -> OptionalLong.of((Long) v),
          OptionalLong::getAsLong);
    } else if (type == OptionalDouble.class) {
      return new OptionalStructure<>(
          Double.class,
          OptionalDouble.empty(),
          v -> OptionalDouble.of((Double) v),
          OptionalDouble::getAsDouble);
    }
    return null;
  }

  @Override
  public Kind kind() {
    return Kind.OPTIONAL;
  }

  @Override
  public List<Component> components() {
    return List.of(new Component("value", "get", childType));
  }

  @Override
  public Collection<?> values(C optional) {
    return empty.equals(optional) ? List.of() : List.of(unwrap.apply(optional));
  }

  @Override
  public Object get(C optional, @Nullable Object key, Object absent) {
    return empty.equals(optional) ? absent : unwrap.apply(optional);
  }

  @Override
  public C rebuild(C optional, List<Change> changes) {
    return create(changes);
  }

  @Override
  public C create(List<Change> children) {
    Object child = children.isEmpty() ? null : children.get(children.size() - 1).value();
    return child == null ? empty : wrap.apply(child);
  }
}

package dev.loupe.internal.step;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Every value of one class, at any depth. */
public final class Everywhere extends SearchStep {
  private final Class<?> type;

  public Everywhere(Class<?> type) {
    this.type = Values.boxed(type);
  }

  @Override
  protected List<Location> find(Search search) {
    List<Location> found = new ArrayList<>();
    if (type.isInstance(search.root().value())) {
      found.add(search.root());
    }
    search.containers(
        search.root(),
        (layout, container) ->
            layout.visit(
                requireNonNull(container.value()),
                (key, child) -> !type.isInstance(child) || found.add(container.child(key, child))));
    return found;
  }

  /** Most closed objects are ids and amounts, whose fields show that they hold no such value. */
  @Override
  protected boolean mayHide(Object closed) {
    return !type.isInstance(closed) && hasFieldFor(closed.getClass(), new HashSet<>());
  }

  private boolean hasFieldFor(Class<?> owner, Set<Class<?>> seen) {
    for (Class<?> next = owner;
        next != null && !Values.isJdk(next) && seen.add(next);
        next = next.getSuperclass()) {
      for (Field field : next.getDeclaredFields()) {
        boolean isState =
            (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                && !field.isSynthetic();
        if (isState && mayHold(field.getGenericType(), seen)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayHold(Type declared, Set<Class<?>> seen) {
    if (declared instanceof ParameterizedType generic) {
      return mayHold(generic.getRawType(), seen)
          || Stream.of(generic.getActualTypeArguments())
              .anyMatch(argument -> mayHold(argument, seen));
    } else if (declared instanceof WildcardType wildcard) {
      return mayHold(wildcard.getUpperBounds()[0], seen);
    } else if (declared instanceof GenericArrayType array) {
      return mayHold(array.getGenericComponentType(), seen);
    } else if (declared instanceof Class<?> plain) {
      Class<?> boxed = Values.boxed(plain);
      return type.isAssignableFrom(boxed)
          || boxed.isAssignableFrom(type)
          || (plain.isArray()
              ? mayHold(plain.getComponentType(), seen)
              : !plain.isEnum() && hasFieldFor(plain, seen));
    }
    return true;
  }

  @Override
  public String text() {
    return "[everywhere " + Values.nameOf(type) + "]";
  }
}

package dev.loupe.internal.builtin;

import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of objects or of primitives. */
final class ArrayStructure implements Structure<Object>, Refillable {
  private final Class<?> elementType;

  ArrayStructure(Class<?> elementType) {
    this.elementType = elementType;
  }

  @Override
  public Kind kind() {
    return Kind.LIST;
  }

  @Override
  public Collection<?> values(Object array) {
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(array, index);
      }

      @Override
      public int size() {
        return Array.getLength(array);
      }
    };
  }

  @Override
  public @Nullable Object get(Object array, @Nullable Object key, Object absent) {
    return Array.get(array, (Integer) requireNonNull(key));
  }

  @Override
  public Object rebuild(Object array, List<Change> changes) {
    return refill(array, Change.applyTo(values(array), changes).toArray());
  }

  @Override
  public Object create(List<Change> children) {
    return rebuild(Array.newInstance(elementType, 0), children);
  }

  @Override
  public Object refill(Object array, @Nullable Object[] elements) {
    Object copy = Array.newInstance(elementType, elements.length);
    Class<?> boxed = Values.boxed(elementType);
    for (int i = 0; i < elements.length; i++) {
      Object element = elements[i];
      if (element == null ? elementType.isPrimitive() : !boxed.isInstance(element)) {
        String found = element == null ? "null" : Values.nameOf(element.getClass());
        throw new Refusal(
                WRONG_TYPE,
                Values.nameOf(copy.getClass())
                    + " cannot hold "
                    + found
                    + ". Give its element type.")
            .inside(i);
      }
      Array.set(copy, i, element);
    }
    return copy;
  }
}

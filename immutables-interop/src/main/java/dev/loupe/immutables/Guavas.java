package dev.loupe.immutables;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import dev.loupe.optic.OpticException.Kind;
import java.lang.reflect.Modifier;
import java.util.Collection;

/** What the structures for Guava's maps and collections have in common. */
final class Guavas {
  private Guavas() {}

  /** Whether a new collection is of the public kind that {@code type} is or belongs to. */
  static boolean fits(Object created, Class<?> type) {
    return publicKind(type).isInstance(created);
  }

  /** Guava has no public type for the results of {@code immutableEnumSet} and its map twin. */
  static boolean keepsEnumOrder(Class<?> type, Collection<Object> keys) {
    return type.getSimpleName().startsWith("ImmutableEnum")
        && keys.stream().map(Values::classOf).distinct().count() == 1
        && keys.iterator().next() instanceof Enum<?>;
  }

  static OpticException cannotHoldNull(Class<?> type) {
    return new Refusal(
        Kind.WRONG_TYPE,
        Values.nameOf(publicKind(type)) + " cannot hold null. Give a value, or delete.");
  }

  static OpticException cannotCompare(Class<?> type) {
    return new Refusal(
        Kind.WRONG_TYPE,
        Values.nameOf(publicKind(type))
            + " cannot hold a key or element of that type. Give its own type.");
  }

  private static Class<?> publicKind(Class<?> type) {
    return Modifier.isPublic(type.getModifiers()) ? type : publicKind(type.getSuperclass());
  }
}

package dev.loupe.internal.model;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The data in one value that a search cannot look at, and in which a match may therefore hide.
 *
 * @param types the declared types of that data
 * @param refusal says what is in the way
 */
public record Unseen(List<Type> types, Supplier<Refusal> refusal) {
  /** A structure whose containers may hold more than their children. */
  public interface Source {
    /** Gives null if the children show all. */
    @Nullable Unseen besideChildren(Object container);
  }

  private static final List<Type> ANYTHING = List.of(Object.class);

  /** Gives what a search misses when it does not enter a value, or null if that is nothing. */
  public static @Nullable Unseen inLeaf(@Nullable Object leaf) {
    if (leaf == null || !(isJdkHolder(leaf.getClass()) || ClosedObjects.holdsData(leaf))) {
      return null;
    }
    List<Type> types = fieldTypes(leaf.getClass());
    return types.isEmpty()
        ? null
        : new Unseen(types, () -> ClosedObjects.cannotOpen(leaf.getClass()));
  }

  /** Gives what a search misses when it visits every child, or null if that is nothing. */
  public static @Nullable Unseen besideChildren(Layout layout, Object container) {
    return layout.structure instanceof Source source ? source.besideChildren(container) : null;
  }

  /**
   * Lists the types of all that an instance holds. Transient fields count, since a collection keeps
   * its elements in them. A class of the JDK stands for its own fields.
   */
  public static List<Type> fieldTypes(Class<?> type) {
    List<Type> types = new ArrayList<>();
    Class<?> next = type;
    for (; next != null && !Values.isJdk(next); next = next.getSuperclass()) {
      try {
        for (Field field : next.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            types.add(field.getGenericType());
          }
        }
      } catch (NoClassDefFoundError | TypeNotPresentException absentDependency) {
        return ANYTHING;
      }
    }
    if (next != null && next != Object.class && next != Record.class) {
      types.add(isJdkHolder(next) ? Object.class : next);
    }
    return types;
  }

  /**
   * Whether a class of the JDK is made to hold other people's values, as a map's entry, a reference
   * and a future are. The sign is a type parameter, which no date, number or id has.
   */
  public static boolean isJdkHolder(Class<?> type) {
    return Values.isJdk(type) && type != Class.class && type.getTypeParameters().length > 0;
  }
}

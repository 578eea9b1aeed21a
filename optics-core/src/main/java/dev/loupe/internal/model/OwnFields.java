package dev.loupe.internal.model;

import dev.loupe.internal.ClassCache;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The instance fields of a class that has no structure. Users open packages to this module. */
public final class OwnFields {
  private static final ClassCache<Optional<List<Field>>> FIELDS = new ClassCache<>(OwnFields::find);

  private OwnFields() {}

  /** Gives them with the inherited ones, or null if any is out of reach. */
  public static @Nullable List<Field> of(Class<?> type) {
    return FIELDS.get(type).orElse(null);
  }

  public static @Nullable Object get(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException closed) {
      throw ClosedObjects.cannotOpen(owner.getClass());
    }
  }

  /** Sets a field, even a final one, of an object that nobody else has seen yet. */
  public static void set(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException | IllegalArgumentException closed) {
      throw ClosedObjects.cannotOpen(owner.getClass());
    }
  }

  private static Optional<List<Field>> find(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          if (!field.trySetAccessible()) {
            return Optional.empty();
          }
          fields.add(field);
        }
      }
    }
    return Optional.of(List.copyOf(fields));
  }
}

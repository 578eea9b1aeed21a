package dev.loupe.immutables;

import static java.lang.invoke.MethodType.methodType;

import dev.loupe.internal.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Reads a field of a user's class. Loupe never assigns to one. */
final class FieldReader {
  private final Field field;
  final boolean isAllowed;

  // Made on first use, since most fields are never read. A race only repeats the work.
  private @Nullable MethodHandle handle;

  FieldReader(Field field) {
    this.field = field;
    this.isAllowed = Handles.canRead(field);
  }

  /** Refuses with the {@code opens} line unless {@link #isAllowed}. */
  @Nullable Object read(Object owner) {
    MethodHandle getter = handle;
    if (getter == null) {
      getter = Handles.reader(field).asType(methodType(Object.class, Object.class));
      handle = getter;
    }
    try {
      return getter.invokeExact(owner);
    } catch (Throwable e) {
      throw Handles.rethrow(e);
    }
  }
}

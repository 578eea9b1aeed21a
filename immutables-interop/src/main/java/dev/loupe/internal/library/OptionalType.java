package dev.loupe.internal.library;

import org.jspecify.annotations.Nullable;

/**
 * A type of a library that may be absent. A provider asks it before it touches any class that links
 * to that library.
 */
public final class OptionalType {
  private final @Nullable Class<?> type;

  /** Looks in this module's class loader: a copy that only a younger one sees cannot be linked. */
  public OptionalType(String name) {
    this.type = load(name);
  }

  /** Whether the library is present, and {@code other} is this type or a subtype. */
  public boolean covers(Class<?> other) {
    return type != null && type.isAssignableFrom(other);
  }

  private static @Nullable Class<?> load(String name) {
    try {
      Class<?> found = Class.forName(name, false, OptionalType.class.getClassLoader());
      // The library may be on the class path while this module is on the module path.
      OptionalType.class.getModule().addReads(found.getModule());
      return found;
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }
}

package dev.loupe.internal.model;

import dev.loupe.internal.Refusal;
import org.jspecify.annotations.Nullable;

/** Converts what Loupe's own rules cannot, such as text to an {@code Instant}. */
public interface Converter {
  /**
   * Converts a leaf, or a map that is to become one object. Throws a {@link Refusal} if it cannot.
   */
  @Nullable Object convert(Object value, Declared type);

  /** Converts the text of a map key. */
  @Nullable Object convertKey(String key, Declared type);

  /** Gives the component that a key of the source names, or the key itself if it names none. */
  String componentFor(Class<?> record, String key);

  /** Converts the value of a component that has a form of its own, and leaves any other alone. */
  @Nullable Object convertComponent(Class<?> record, String component, Object value);

  /**
   * Gives what to merge into a record in place of the map {@code source}: the map without its type
   * id, or a whole value if the id names another type.
   */
  @Nullable Object sourceFor(Object record, Object source, Declared type);
}

package dev.loupe;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.walk.Leaf;
import java.util.Arrays;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Views a value of unknown type as a list or a map of known types, or gives {@code ABSENT}. */
final class TypedReads {
  private TypedReads() {}

  static Object list(@Nullable Object value, Leaf element) {
    Layout layout = Layout.of(value);
    if (value == null || layout == null || !layout.isCollection()) {
      return ABSENT;
    }
    @Nullable Object[] elements = layout.values(value);
    return convertAll(elements, element) ? Persistent.vector(elements) : ABSENT;
  }

  static Object map(@Nullable Object value, Leaf key, Leaf element) {
    Layout layout = Layout.of(value);
    if (value == null || layout == null || !layout.isKeyed()) {
      return ABSENT;
    }
    @Nullable Object[] keys = layout.keys(value);
    @Nullable Object[] values = layout.values(value);
    boolean fits = convertAll(keys, key) && convertAll(values, element);
    return fits && new HashSet<>(Arrays.asList(keys)).size() == keys.length
        ? Persistent.map(keys, values)
        : ABSENT;
  }

  private static boolean convertAll(@Nullable Object[] values, Leaf type) {
    for (int i = 0; i < values.length; i++) {
      Object value = Layout.unwrapOrNull(values[i]);
      values[i] = value == null ? null : type.read(value);
      if (values[i] == ABSENT) {
        return false;
      }
    }
    return true;
  }
}

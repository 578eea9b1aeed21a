package dev.loupe.internal.collect;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Java serialization writes for Loupe's maps and vectors. The name of this class and its two
 * fields are a stored format, which every later release must read.
 */
@SuppressWarnings("serial") // The children are serializable when the user's values are.
final class StoredForm implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** The keys of a map, or null for a vector. */
  private final Object @Nullable [] keys;

  private final @Nullable Object[] values;

  StoredForm(Object @Nullable [] keys, @Nullable Object[] values) {
    this.keys = keys;
    this.values = values;
  }

  static InvalidObjectException bypassed() {
    return new InvalidObjectException("A Loupe container is only read from its stored form");
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    if (values == null || (keys != null && keys.length != values.length)) {
      throw new InvalidObjectException("A stored Loupe container has lost values");
    }
    if (keys == null) {
      return Persistent.vector(Arrays.asList(values));
    }
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      entries.put(keys[i], values[i]);
    }
    if (entries.size() != keys.length) {
      throw new InvalidObjectException("A stored Loupe map has a key twice");
    }
    return Persistent.map(entries);
  }
}

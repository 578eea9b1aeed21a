package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@link EnumMap} offers only to callers who know its key type at compile time. */
final class EnumMaps {
  private EnumMaps() {}

  static <K extends Enum<K>> Map<Object, Object> copyOf(Map<Object, Object> entries) {
    return Values.cast(new EnumMap<>(Values.<Map<K, Object>>cast(entries)));
  }

  /** An empty map shows its key type in one place only: its serialized form. */
  static @Nullable Class<?> keyType(EnumMap<?, ?> empty) {
    List<Class<?>> written = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            written.add(type);
          }
        }) {
      out.writeObject(new EnumMap<>(empty));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return written.stream().filter(Class::isEnum).findFirst().orElse(null);
  }
}

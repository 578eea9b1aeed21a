package dev.loupe.internal.deep;

import dev.loupe.internal.PathText;
import dev.loupe.internal.Values;
import dev.loupe.internal.builtin.Sorting;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.KeyText;
import dev.loupe.internal.model.Layout;
import java.util.Arrays;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Gives a value the form that it has in JSON: maps with text keys, lists and leaves. */
public final class Plain {
  private Plain() {}

  public static @Nullable Object of(@Nullable Object wrapped, Descent descent) {
    Object value = Layout.unwrapOrNull(wrapped);
    Layout layout = Layout.of(value);
    if (value == null || layout == null) {
      return value instanceof Enum<?> || value instanceof Character
          ? PathText.textOf(value)
          : value;
    }
    descent.enter(value);
    Children entries = layout.children(value);
    @Nullable Object[] children = entries.values();
    for (int i = 0; i < children.length; i++) {
      children[i] = of(children[i], descent);
    }
    descent.leave();
    if (!layout.isKeyed()) {
      return Persistent.vector(children);
    }
    @Nullable Object[] keys = entries.keys();
    for (int i = 0; i < keys.length; i++) {
      keys[i] =
          keys[i] != null && KeyText.isSegment(Values.classOf(keys[i]))
              ? PathText.textOf(keys[i])
              : keys[i];
    }
    Sorting.requireSize(new HashSet<>(Arrays.asList(keys)).size(), keys.length);
    return Persistent.map(keys, children);
  }
}

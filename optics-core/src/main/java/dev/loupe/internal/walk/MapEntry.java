package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.PathText;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Layout;
import org.jspecify.annotations.Nullable;

/** The typed step to a map's value. The key is used as it is. */
public record MapEntry(@Nullable Object key) implements Step {
  @Override
  public @Nullable Object read(@Nullable Object node) {
    Layout layout = Layout.of(node);
    return node == null || layout == null ? ABSENT : layout.get(node, key);
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    Object map = node == null ? Persistent.emptyMap() : node;
    Layout layout = requireNonNull(Layout.of(map));
    Object child = layout.get(map, key);
    Object result = write.at(next, child, layout.elementType(type));
    return Values.same(child, result) ? node : write.put(layout, map, key, result);
  }

  @Override
  public String text() {
    return PathText.key(key);
  }
}

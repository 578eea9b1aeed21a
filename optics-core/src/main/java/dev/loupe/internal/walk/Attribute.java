package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import org.jspecify.annotations.Nullable;

/** The typed step to a component, found in whichever class the node turns out to have. */
public record Attribute(String name) implements Step {
  @Override
  public @Nullable Object read(@Nullable Object node) {
    return node == null || node == ABSENT ? ABSENT : layoutOf(node).get(node, name);
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    if (node == null || node == ABSENT) {
      return node;
    }
    Layout layout = layoutOf(node);
    Field field = layout.requireField(node, name);
    Object child = layout.get(node, field.name);
    return write.putField(layout, node, field, child, write.at(next, child, field.typeIn(type)));
  }

  private static Layout layoutOf(Object node) {
    Layout layout = Layout.of(node);
    if (layout == null) {
      throw Found.cannotOpen(node.getClass());
    }
    return layout;
  }

  @Override
  public String text() {
    return "." + name;
  }
}

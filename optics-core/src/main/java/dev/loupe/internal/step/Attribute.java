package dev.loupe.internal.step;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.model.ClosedObjects;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.write.Write;
import org.jspecify.annotations.Nullable;

/** The typed step to a component, found in whichever class the node turns out to have. */
public record Attribute(String name) implements SingleStep {
  @Override
  public @Nullable Object next(@Nullable Object node) {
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
    return write.put(
        layout, node, type, field.name, child, write.at(next, child, field.typeIn(type)));
  }

  /** Gives the layout of a value that must have one. */
  public static Layout layoutOf(Object node) {
    Layout layout = Layout.entered(node);
    if (layout == null) {
      throw ClosedObjects.cannotOpen(node.getClass());
    }
    return layout;
  }

  @Override
  public boolean entersChild() {
    return true;
  }

  @Override
  public String text() {
    return "." + name;
  }
}

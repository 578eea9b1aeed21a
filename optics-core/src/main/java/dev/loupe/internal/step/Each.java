package dev.loupe.internal.step;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.Rewrite;
import dev.loupe.internal.write.Write;
import org.jspecify.annotations.Nullable;

/** Every element, value or component. */
public enum Each implements Step {
  STEP;

  @Override
  public boolean read(@Nullable Object node, Read read, int next) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null || layout.size(node) == 0) {
      return read.missed(this, node);
    }
    read.descent().enter(node);
    boolean goesOn = layout.visit(node, (key, child) -> read.child(layout, node, key, child, next));
    read.descent().leave();
    return goesOn;
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      write.requireOpen(node);
      return node;
    }
    write.descent().enter(node);
    try {
      Object looped = write.inFusedLoop(layout, node, type, next);
      if (looped != null) {
        return looped;
      }
      Children before = layout.children(node);
      Children after =
          before.map((key, child) -> write.at(next, child, layout.childType(type, key)));
      return Rewrite.between(layout, node, type, before, after, write.edit());
    } catch (Refusal refusal) {
      throw refusal.chosenAt(next - 1);
    } finally {
      write.descent().leave();
    }
  }

  @Override
  public boolean entersChild() {
    return true;
  }

  @Override
  public String text() {
    return "[*]";
  }
}

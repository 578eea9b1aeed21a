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

  /**
   * A visit copies nothing, but holds four more frames at each level. Past this many steps a read
   * copies the children, so that the longest path fits the stack.
   */
  private static final int VISITED_STEPS = 64;

  @Override
  public boolean read(@Nullable Object node, Read read, int next) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null || layout.size(node) == 0) {
      return read.missed(this, node);
    }
    read.descent().enter(node);
    boolean goesOn = true;
    if (next <= VISITED_STEPS) {
      goesOn = layout.visit(node, (key, child) -> read.child(layout, node, key, child, next));
    } else {
      Children children = layout.children(node);
      for (int i = 0; goesOn && i < children.size(); i++) {
        goesOn = read.child(layout, node, children.key(i), children.value(i), next);
      }
    }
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

package dev.loupe.internal.path;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Numbers;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.walk.Each;
import dev.loupe.internal.walk.Write;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Empties the focus and keeps its type. A record has each of its components cleared. */
public final class Clear extends Write {

  public Clear() {
    super("clear");
  }

  @Override
  protected boolean creates() {
    return false;
  }

  @Override
  protected boolean removes() {
    return true;
  }

  @Override
  protected @Nullable Object focus(@Nullable Object node, Declared type) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      return leaf(node);
    }
    descent().enter(node);
    @Nullable Object[] keys = layout.keys(node);
    List<Change> changes = new ArrayList<>();
    for (Object key : keys) {
      if (layout.kind != Kind.RECORD) {
        changes.add(Change.remove(key));
        continue;
      }
      try {
        Object child = layout.get(node, key);
        Each.addChange(changes, layout, key, child, focus(child, Declared.ANY));
      } catch (Refusal refusal) {
        throw refusal.inside(key);
      }
    }
    descent().leave();
    return rebuild(layout, node, changes);
  }

  private static @Nullable Object leaf(@Nullable Object value) {
    if (value == null || value == ABSENT) {
      return value;
    } else if (value instanceof String) {
      return "";
    } else if (value instanceof Boolean) {
      return false;
    } else if (value instanceof Number number && Numbers.isStandard(number)) {
      return Numbers.equal(number, 0) ? number : Numbers.convert(0, number.getClass());
    } else if (Found.isOpaque(value)) {
      throw Found.cannotOpen(value.getClass());
    }
    return null;
  }
}

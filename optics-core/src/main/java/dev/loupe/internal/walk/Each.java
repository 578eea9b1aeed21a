package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every element, value or component. */
public enum Each implements Selector {
  STEP;

  static @Nullable Object[] children(@Nullable Object node) {
    Layout layout = Layout.of(node);
    return node == null || layout == null ? new Object[0] : layout.values(node);
  }

  /** Refuses to pass over an object in which a write might have had something to do. */
  static void requireVisible(@Nullable Object leaf, Write write) {
    if (leaf != null && Found.isOpaque(leaf) && !write.touchesOnlyExisting()) {
      throw Found.cannotOpen(leaf.getClass());
    }
  }

  @Override
  public Object read(@Nullable Object node) {
    throw new AssertionError("A wildcard has no single focus");
  }

  @Override
  public List<@Nullable Object> select(Layout layout, Object node) {
    return Arrays.asList(layout.keys(node));
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      requireVisible(node, write);
      return node;
    }
    write.descent().enter(node);
    Object result =
        layout.isRefillable() && !write.isEditing()
            ? refill(layout, node, layout.elementType(type), write, next)
            : change(layout, node, type, write, next);
    write.descent().leave();
    return result;
  }

  private static Object change(Layout layout, Object node, Declared type, Write write, int next) {
    Children entries = layout.children(node);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] children = entries.values();
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < children.length; i++) {
      Object result = write.at(next, children[i], layout.childType(type, keys[i]));
      addChange(changes, layout, keys[i], children[i], result);
    }
    return write.rebuild(layout, node, changes);
  }

  /** Adds the change that turns {@code child} into {@code result}, if there is one. */
  public static void addChange(
      List<Change> changes,
      Layout layout,
      @Nullable Object key,
      @Nullable Object child,
      @Nullable Object result) {
    Object value =
        result == ABSENT && layout.kind == Structure.Kind.RECORD
            ? layout.requireField(null, key).deleted(child)
            : result;
    if (!Values.same(child, value)) {
      changes.add(value == ABSENT ? Change.remove(key) : Change.put(key, value));
    }
  }

  private static Object refill(Layout layout, Object node, Declared type, Write write, int next) {
    @Nullable Object[] elements = layout.values(node);
    if (write.endsTyped(next + 1)
        && write.chain.steps[next] instanceof Fusion last
        && write instanceof Store store) {
      return store.inEach(last, elements) ? layout.refill(node, elements) : node;
    }
    boolean changed = false;
    int kept = 0;
    for (Object element : elements) {
      Object result = write.at(next, element, type);
      boolean same = Values.same(element, result);
      changed |= !same;
      if (result != ABSENT) {
        elements[kept++] = same ? element : result;
      }
    }
    return changed
        ? layout.refill(node, kept == elements.length ? elements : Arrays.copyOf(elements, kept))
        : node;
  }

  @Override
  public String text() {
    return "[*]";
  }
}

package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Draft;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first child that passes a test. */
public record First(Predicate<Object> test) implements Selector {
  public First {
    requireNonNull(test, "test");
  }

  @Override
  public @Nullable Object read(@Nullable Object node) {
    @Nullable Object[] children = Each.children(node);
    int index = indexIn(children);
    return index < 0 ? ABSENT : children[index];
  }

  @Override
  public List<@Nullable Object> select(Layout layout, Object node) {
    int index = indexIn(layout.values(node));
    return index < 0 ? List.of() : Collections.singletonList(keyAt(layout, node, index));
  }

  @Override
  public @Nullable Object write(@Nullable Object given, Declared type, Write write, int next) {
    // Only the real map knows where its new keys come.
    Object node = Layout.kindOf(given) == Kind.MAP ? Draft.finish(given) : given;
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      Each.requireVisible(node, write);
      return node;
    }
    @Nullable Object[] children = layout.values(node);
    int index = indexIn(children);
    if (index < 0) {
      return node;
    }
    Object key = keyAt(layout, node, index);
    List<Change> changes = new ArrayList<>();
    Object result = write.at(next, children[index], layout.childType(type, key));
    Each.addChange(changes, layout, key, children[index], result);
    return write.rebuild(layout, node, changes);
  }

  private int indexIn(@Nullable Object[] children) {
    for (int i = 0; i < children.length; i++) {
      if (children[i] != null && test.test(Draft.finish(children[i]))) {
        return i;
      }
    }
    return -1;
  }

  private static @Nullable Object keyAt(Layout layout, Object node, int index) {
    return layout.isKeyed() ? layout.keys(node)[index] : (Object) index;
  }

  @Override
  public String text() {
    return "[first]";
  }
}

package dev.loupe.internal.deep;

import dev.loupe.internal.PathText;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.KeyText;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.walk.Segment;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.PVector;

/**
 * Lists the leaves of a value with their paths. What no path can enter is a leaf too: an empty
 * container, a set, and a map with a key that has no text of its own.
 */
public final class Leaves {
  private final Descent descent = new Descent();
  private final Trail trail = new Trail();
  private final List<String> paths = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();

  public Leaves(@Nullable Object root) {
    Object value = Layout.unwrapOrNull(root);
    Layout layout = Layout.of(value);
    if (value == null || layout == null || layout.kind != Kind.MAP || layout.size(value) > 0) {
      visit(value);
    }
  }

  public PVector<String> paths() {
    return Persistent.vector(paths);
  }

  public PMap<String, @Nullable Object> byPath() {
    return Persistent.map(paths.toArray(), values.toArray());
  }

  private void visit(@Nullable Object wrapped) {
    Object value = Layout.unwrapOrNull(wrapped);
    Layout layout = Layout.of(value);
    if (value == null || layout == null || !canEnter(layout, value)) {
      Survey.check(value, descent);
      paths.add(trail.take());
      values.add(value);
      return;
    }
    descent.enter(value);
    Children entries = layout.children(value);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] children = entries.values();
    for (int i = 0; i < keys.length; i++) {
      int mark = trail.push(Trail.step(layout, keys[i]));
      visit(children[i]);
      trail.pop(mark);
    }
    descent.leave();
  }

  private static boolean canEnter(Layout layout, Object value) {
    if (layout.kind == Kind.MAP) {
      for (Object key : layout.keys(value)) {
        boolean named =
            key instanceof String
                || (key != null
                    && KeyText.isSegment(Values.classOf(key))
                    && key.equals(Segment.key(PathText.textOf(key)).keyIn(layout, value)));
        if (!named) {
          return false;
        }
      }
    }
    return layout.kind != Kind.SET && layout.size(value) > 0;
  }
}

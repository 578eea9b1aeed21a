package dev.loupe.internal.deep;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.builtin.Sorting;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.MapKeys;
import dev.loupe.internal.walk.Chain;
import dev.loupe.internal.walk.Each;
import dev.loupe.internal.walk.Segment;
import dev.loupe.internal.walk.Selector;
import dev.loupe.internal.walk.Step;
import dev.loupe.internal.walk.Where;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The places of one value that some paths name, as a tree. All paths are resolved before anything
 * is removed, so indexes do not shift.
 */
public final class Selection {
  private final Map<@Nullable Object, Selection> children = new HashMap<>();
  private boolean whole;

  private Selection() {}

  public static Selection of(@Nullable Object root, List<Chain> paths, String verb) {
    Selection selection = new Selection();
    for (Chain path : paths) {
      try {
        selection.add(root, path, 0, new Descent());
      } catch (Refusal refusal) {
        throw path.failure(verb, refusal);
      }
    }
    return selection;
  }

  /** Removes what is selected, or with {@code keeps} all the rest. */
  public @Nullable Object prune(@Nullable Object node, boolean keeps) {
    Layout layout = Layout.of(node);
    if (whole || node == null || layout == null) {
      return node;
    } else if (layout.kind == Kind.OPTIONAL) {
      Object child = layout.get(node, 0);
      Object pruned = prune(child, keeps);
      return pruned == child ? node : layout.put(node, 0, pruned);
    }
    Children entries = layout.children(node);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] values = entries.values();
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      Selection child = children.get(keys[i]);
      boolean goes = child == null ? keeps : child.whole && !keeps;
      try {
        Object result = goes ? ABSENT : child == null ? values[i] : child.prune(values[i], keeps);
        Each.addChange(changes, layout, keys[i], values[i], result);
      } catch (Refusal refusal) {
        throw refusal.inside(keys[i]);
      }
    }
    return layout.rebuild(node, changes);
  }

  /** Marks what the steps reach from a node, and tells whether they reach anything. */
  @CanIgnoreReturnValue
  private boolean add(@Nullable Object wrapped, Chain path, int from, Descent descent) {
    List<Step> steps = path.steps();
    Object node = Layout.unwrap(wrapped);
    int index = from;
    for (; index < steps.size() && !(steps.get(index) instanceof Selector); index++) {
      if (steps.get(index) instanceof Where where && where.read(node) == ABSENT) {
        return false;
      }
    }
    if (index == steps.size()) {
      whole = true;
      return true;
    }
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      if (node != null && Found.isOpaque(node)) {
        throw Found.cannotOpen(node.getClass()).atStep(index);
      }
      return false;
    }
    if (layout.kind == Kind.MAP
        && !path.skipsMisses()
        && steps.get(index) instanceof Segment segment) {
      Object unused = MapKeys.existing(layout, node, Declared.ANY, segment.key(), Fit.STRICT);
    }
    return addChildren(layout, node, path, index, descent);
  }

  private boolean addChildren(Layout layout, Object node, Chain path, int index, Descent descent) {
    descent.enter(node);
    Selector step = (Selector) path.steps().get(index);
    @Nullable Object[] elements =
        step instanceof Segment || layout.isKeyed() ? null : layout.values(node);
    boolean any = false;
    for (Object selected : step.select(layout, node)) {
      Object key = step instanceof Segment ? heldKey(layout, node, selected) : selected;
      Selection child = children.getOrDefault(key, new Selection());
      Object value =
          elements == null ? layout.get(node, key) : elements[(Integer) requireNonNull(key)];
      if (child.add(value, path, index + 1, descent)) {
        children.put(key, child);
        any = true;
      }
    }
    descent.leave();
    return any;
  }

  /** A map may hold a key that only its own lookup calls the same. */
  private static @Nullable Object heldKey(Layout layout, Object node, @Nullable Object key) {
    Comparator<@Nullable Object> order = Values.cast(layout.comparator(node));
    if (layout.kind != Kind.MAP) {
      return key;
    }
    @Nullable Object[] keys = layout.keys(node);
    return order == null
        ? Sorting.listedKey(keys, layout.values(node), key, layout.get(node, key))
        : keys[Arrays.binarySearch(keys, key, order)];
  }
}

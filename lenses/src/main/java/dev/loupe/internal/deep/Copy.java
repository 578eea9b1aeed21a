package dev.loupe.internal.deep;

import dev.loupe.internal.Values;
import dev.loupe.internal.builtin.Sorting;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;
import org.pcollections.PSet;

/**
 * Moves a value between mutable and persistent containers. A container stays of its own class where
 * a record declares a type that the other kind would not fit.
 */
public final class Copy {
  private final boolean freezes;
  private final Descent descent = new Descent();

  private Copy(boolean freezes) {
    this.freezes = freezes;
  }

  public static @Nullable Object freeze(@Nullable Object value) {
    return new Copy(true).copy(value, Declared.ANY);
  }

  public static @Nullable Object thaw(@Nullable Object value) {
    return new Copy(false).copy(value, Declared.ANY);
  }

  private @Nullable Object copy(@Nullable Object value, Declared type) {
    Layout layout = Layout.of(value);
    if (value == null || layout == null) {
      return value;
    } else if (value instanceof byte[] bytes) {
      return freezes ? bytes : bytes.clone();
    }
    descent.enter(value);
    Children entries = layout.children(value);
    @Nullable Object[] keys = layout.isKeyed() ? entries.keys() : null;
    @Nullable Object[] before = entries.values();
    @Nullable Object[] after = new Object[before.length];
    for (int i = 0; i < after.length; i++) {
      after[i] = copy(before[i], layout.childType(type, keys == null ? null : keys[i]));
    }
    descent.leave();

    boolean persistent = value instanceof PMap<?, ?> || value instanceof PCollection<?>;
    boolean holder = layout.kind == Kind.RECORD || layout.kind == Kind.OPTIONAL;
    if (!holder && (freezes ? !persistent : !layout.type.isArray())) {
      Object other =
          freezes ? persistent(layout, value, keys, after) : mutable(layout, value, keys, after);
      if (type.raw.isInstance(other)) {
        return other;
      }
    }
    return sameClass(layout, value, entries, after, !freezes && !holder && !persistent);
  }

  private static Object sameClass(
      Layout layout, Object value, Children before, @Nullable Object[] after, boolean always) {
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < after.length; i++) {
      if (always || before.value(i) != after[i]) {
        changes.add(Change.put(before.key(i), after[i]));
      }
    }
    if (always) {
      return layout.copy(value, changes);
    }
    Object rebuilt = layout.rebuild(value, changes);
    // A tree that turns every child into one of its own nodes has gained nothing from the copy.
    boolean converted =
        (layout.kind == Kind.MAP || layout.kind == Kind.LIST)
            && changes.stream()
                .noneMatch(change -> layout.get(rebuilt, change.key()) == change.value());
    return converted ? value : rebuilt;
  }

  private static Object persistent(
      Layout layout,
      Object value,
      @Nullable Object @Nullable [] keys,
      @Nullable Object[] children) {
    Comparator<?> order = layout.comparator(value);
    if (layout.kind == Kind.LIST) {
      return Persistent.vector(children);
    } else if (keys == null) {
      List<@Nullable Object> elements = Arrays.asList(children);
      PSet<Object> set =
          order == null ? Persistent.set(elements) : Sorting.set(order).plusAll(elements);
      Sorting.requireSize(set.size(), children.length);
      return set;
    } else if (order != null) {
      return Sorting.map(order)
          .plusAll(entries(new TreeMap<>(Values.<Comparator<Object>>cast(order)), keys, children));
    }
    return value instanceof IdentityHashMap<?, ?>
        ? Persistent.map(entries(new LinkedHashMap<>(), keys, children))
        : Persistent.map(keys, children);
  }

  private static Object mutable(
      Layout layout,
      Object value,
      @Nullable Object @Nullable [] keys,
      @Nullable Object[] children) {
    Comparator<Object> order = Values.cast(layout.comparator(value));
    if (layout.kind == Kind.LIST) {
      return new ArrayList<>(Arrays.asList(children));
    } else if (keys != null) {
      return entries(order == null ? new LinkedHashMap<>() : new TreeMap<>(order), keys, children);
    }
    Set<@Nullable Object> set = order == null ? new LinkedHashSet<>() : new TreeSet<>(order);
    Collections.addAll(set, children);
    Sorting.requireSize(set.size(), children.length);
    return set;
  }

  private static Map<Object, Object> entries(
      Map<Object, Object> map, @Nullable Object[] keys, @Nullable Object[] values) {
    for (int i = 0; i < keys.length; i++) {
      map.put(keys[i], values[i]);
    }
    Sorting.requireSize(map.size(), keys.length);
    return map;
  }
}

package dev.loupe.internal.model;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import dev.loupe.internal.builtin.Sorting;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The draft of a map, a record or an optional: the changed entries, laid over the original. */
sealed class KeyedDraft extends Draft permits CompactDraft {
  private static final class Entry {
    final @Nullable Object key;
    @Nullable Object value;

    /** Whether the key was removed at some time, so that it has lost its place in the order. */
    final boolean removed;

    final int sequence;

    Entry(@Nullable Object key, @Nullable Object value, boolean removed, int sequence) {
      this.key = key;
      this.value = value;
      this.removed = removed;
      this.sequence = sequence;
    }
  }

  private final @Nullable Comparator<@Nullable Object> order;
  private final Map<@Nullable Object, Entry> changed;
  private int sequence;
  private int removedOriginals;
  private int added;
  private @Nullable Class<?> addedClass;

  /** The original without its entries, made once they are all removed. */
  private @Nullable Object emptied;

  KeyedDraft(Layout layout, Object original, int step) {
    super(layout, original, step);
    this.order = Values.cast(layout.comparator(original));
    if (order != null) {
      this.changed = new TreeMap<>(order);
    } else {
      this.changed =
          original instanceof IdentityHashMap<?, ?> ? new IdentityHashMap<>() : new HashMap<>();
    }
  }

  @Override
  @Nullable Object get(@Nullable Object key) {
    Entry entry = order == null ? changed.get(key) : sortedEntry(key);
    return entry == null ? layout.get(original, key) : entry.value;
  }

  @Nullable Object[] keys() {
    List<@Nullable Object> keys = new ArrayList<>();
    for (Object key : layout.keys(original)) {
      Entry entry = changed.get(key);
      if (entry == null || !entry.removed) {
        keys.add(key);
      }
    }
    for (Entry entry : inOrder()) {
      if (entry.value != ABSENT && (entry.removed || layout.get(original, entry.key) == ABSENT)) {
        keys.add(entry.key);
      }
    }
    if (order != null) {
      keys.sort(order);
    }
    return keys.toArray();
  }

  /** Gives the class of the keys that the finished map would report. */
  @Nullable Class<?> keyClass() {
    if (removedOriginals < layout.size(original)) {
      return layout.structure.keyType(original);
    } else if (emptied == null) {
      emptied =
          layout.rebuild(original, Stream.of(layout.keys(original)).map(Change::remove).toList());
    }
    Class<?> fixed = layout.structure.keyType(emptied);
    return fixed != null ? fixed : added > 0 ? addedClass : null;
  }

  /** Refuses a key that a sorted map would, while the step can still fail cleanly. */
  @Override
  void check(List<Change> changes) {
    if (order == null) {
      return;
    }
    Collection<?> held = changed.isEmpty() ? layout.structure.keys(original) : changed.keySet();
    Object other = held.isEmpty() ? changes.get(0).key() : held.iterator().next();
    for (Change change : changes) {
      try {
        int unused = order.compare(change.key(), other);
      } catch (ClassCastException | NullPointerException e) {
        throw Sorting.rejected(e, original, change.key() == null);
      }
    }
  }

  @Override
  @Nullable Object[] values() {
    @Nullable Object[] values = keys();
    for (int i = 0; i < values.length; i++) {
      values[i] = get(values[i]);
    }
    return values;
  }

  @Override
  void apply(List<Change> changes) {
    for (Change change : changes) {
      boolean removes = change.action() == Change.Action.REMOVE;
      Entry entry = changed.get(change.key());
      if (entry != null && entry.value != ABSENT && !removes) {
        entry.value = change.value();
      } else {
        count(change.key(), entry, removes);
        Object value = removes ? ABSENT : change.value();
        changed.put(
            change.key(), new Entry(change.key(), value, removes || entry != null, sequence++));
      }
    }
  }

  @Override
  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (Entry entry : inOrder()) {
      Object before = layout.get(original, entry.key);
      Object after = finishChild(entry.key, entry.value);
      if (entry.removed && before != ABSENT) {
        changes.add(Change.remove(entry.key));
        before = ABSENT;
      }
      if (!Values.same(before, after)) {
        changes.add(Change.put(entry.key, after));
      }
    }
    return changes;
  }

  private void count(@Nullable Object key, @Nullable Entry entry, boolean removes) {
    boolean original =
        (entry == null || !entry.removed) && layout.get(this.original, key) != ABSENT;
    if (original) {
      removedOriginals += removes ? 1 : 0;
    } else if (removes) {
      added--;
    } else if (added++ == 0) {
      addedClass = key == null ? null : Values.classOf(key);
    }
  }

  private List<Entry> inOrder() {
    List<Entry> entries = new ArrayList<>(changed.values());
    entries.sort((a, b) -> Integer.compare(a.sequence, b.sequence));
    return entries;
  }

  private @Nullable Entry sortedEntry(@Nullable Object key) {
    try {
      return key == null ? null : changed.get(key);
    } catch (ClassCastException foreignKey) {
      return null;
    }
  }
}

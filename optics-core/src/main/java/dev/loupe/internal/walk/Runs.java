package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.CompactMap;
import dev.loupe.internal.model.CompactDraft;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Draft;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Structure.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Takes several segments of a path in one go, where each names a child that exists.
 *
 * <p>That is the usual case, and it needs none of a segment's rules for keys to convert, parents to
 * create or optionals to open. At the first child that is not plainly there, the segment takes
 * over.
 */
final class Runs {
  /** Says that no run starts here. */
  static final Object NONE = new Object();

  private Runs() {}

  /** Writes through the run that starts at a segment, or gives {@link #NONE}. */
  static @Nullable Object take(
      Write write, @Nullable Batch batch, int index, @Nullable Object node, Declared type) {
    Chain chain = write.chain;
    if (batch == null) {
      if (node instanceof CompactMap<?, ?> map) {
        return throughMaps(write, chain, index, map, type);
      }
      if (node instanceof Record record) {
        return throughRecords(write, chain, index, record, type);
      }
      Layout layout = Layout.of(node);
      return node != null && layout != null && layout.kind == Kind.MAP
          ? throughOneClass(write, index, layout, node, type)
          : NONE;
    } else if (node instanceof Draft draft) {
      batch.passed(chain, index, draft, type);
    }
    return node instanceof CompactDraft draft && !chain.isMany()
        ? inDraft(write, chain, index, draft, type)
        : NONE;
  }

  /** Goes down nested compact maps, with one lookup in each. */
  private static @Nullable Object throughMaps(
      Write write, Chain chain, int index, CompactMap<?, ?> map, Declared type) {
    @Nullable Object[] keys = chain.keys;
    int position = chain.positionIn(map, index);
    if (position < 0) {
      return NONE;
    }
    Object child = map.valueAt(position);
    if (child instanceof CompactMap<?, ?> inner && keys[index + 1] != null) {
      Object result = throughMaps(write, chain, index + 1, inner, type.element());
      if (result != NONE) {
        return result == inner ? map : map.withValueAt(position, result);
      }
    }
    Object result = write.at(index + 1, child, type.element());
    if (result == ABSENT) {
      return map.minus(keys[index]);
    }
    return Values.same(child, result) ? map : map.withValueAt(position, result);
  }

  /** Goes down nested maps of any one class, whose layout is then found once. */
  private static @Nullable Object throughOneClass(
      Write write, int index, Layout layout, Object map, Declared type) {
    @Nullable Object[] keys = write.chain.keys;
    try {
      Object child = layout.get(map, keys[index]);
      if (child == ABSENT) {
        return NONE;
      }
      Declared childType = layout.elementType(type);
      Object result =
          child != null && child.getClass() == layout.type && keys[index + 1] != null
              ? throughOneClass(write, index + 1, layout, child, childType)
              : NONE;
      result = result == NONE ? write.at(index + 1, child, childType) : result;
      return Values.same(child, result) ? map : write.put(layout, map, keys[index], result);
    } catch (Refusal refusal) {
      throw refusal.atStep(index);
    }
  }

  /** Goes down nested records with the handles that a lens over them has. */
  private static @Nullable Object throughRecords(
      Write write, Chain chain, int index, Record record, Declared type) {
    Fusion fusion = chain.fusionAt(index, record.getClass());
    Object child = fusion == null ? ABSENT : fusion.read(record);
    if (fusion == null || child == ABSENT) {
      return NONE;
    }
    int next = index + fusion.fields().length;
    Object result = write.at(next, child, fusion.focusType(type));
    try {
      return fusion.replace(record, child, result);
    } catch (Refusal refusal) {
      throw refusal.atStep(next - 1);
    }
  }

  /**
   * Writes a draft's slot at once. With no wildcard above it, nothing in the step can fail later.
   */
  private static @Nullable Object inDraft(
      Write write, Chain chain, int index, CompactDraft draft, Declared type) {
    int position = draft.hasSlots() ? chain.positionIn(draft.map, index) : -1;
    if (position < 0) {
      return NONE;
    }
    Object child = draft.valueAt(position);
    Object result = write.at(index + 1, child, type.element());
    if (result == ABSENT) {
      return write.put(requireNonNull(Layout.of(draft)), draft, chain.keys[index], result);
    } else if (!Values.same(child, result)) {
      draft.setValueAt(position, result);
    }
    return draft;
  }

  /**
   * Fuses the record components that keys name from an index on, or gives null if they name none.
   */
  static @Nullable Fusion fuse(@Nullable Object[] keys, int from, Class<?> outermost) {
    Fusion fusion = null;
    Class<?> type = outermost;
    for (int i = from; ; i++) {
      Layout layout = Layout.ofClass(type);
      Field field = layout == null ? null : layout.field(keys[i]);
      if (layout == null || field == null || !(Fusion.step(layout, field) instanceof Fusion next)) {
        return fusion;
      }
      Fusion longer = fusion == null ? next : fusion.then(next);
      if (longer == null) {
        return fusion;
      }
      fusion = longer;
      type = field.type.raw;
    }
  }
}

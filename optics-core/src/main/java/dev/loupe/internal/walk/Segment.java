package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.LIMIT;
import static dev.loupe.optic.OpticException.Kind.NOT_FOUND;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import dev.loupe.internal.Limits;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.MapKeys;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One key or index of a path.
 *
 * @param key what it is in a map: text, unless it was given in code as something else
 * @param index what it is in a list: a position, negative from the end, or one of the two markers
 * @param makesList whether a missing parent becomes a list
 */
public record Segment(@Nullable Object key, int index, boolean makesList) implements Selector {
  private static final int NO_INDEX = Integer.MIN_VALUE;

  /** The place after a list's last element: {@code [-]} in a path and {@code -} in a pointer. */
  public static final Segment END = new Segment("-", NO_INDEX, true);

  public static Segment key(@Nullable Object key) {
    int index = key instanceof String text ? PathText.index(text) : -1;
    return new Segment(key, index < 0 ? NO_INDEX : index, false);
  }

  public static Segment index(int index) {
    String text = Integer.toString(index);
    return index == NO_INDEX ? key(text) : new Segment(text, index, true);
  }

  /** Reads unquoted text, in which plain digits are an index. */
  public static Segment bare(String text) {
    int index = PathText.index(text);
    return index < 0 ? key(text) : new Segment(text, index, true);
  }

  public boolean isEnd() {
    return makesList && index == NO_INDEX;
  }

  public boolean reachesLists() {
    return makesList || index != NO_INDEX;
  }

  @Override
  public @Nullable Object read(@Nullable Object node) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      return ABSENT;
    }
    if (layout.kind == Kind.MAP) {
      Object child = layout.get(node, key);
      if (child != ABSENT) {
        return child;
      }
    } else if (layout.kind == Kind.OPTIONAL) {
      return read(Layout.unwrap(node));
    }
    Object held = keyIn(layout, node);
    return held == ABSENT ? ABSENT : layout.get(node, held);
  }

  @Override
  public List<@Nullable Object> select(Layout layout, Object node) {
    Object held = keyIn(layout, node);
    boolean computed = layout.kind == Kind.RECORD && layout.field(held) == null;
    return held == ABSENT || computed ? List.of() : Collections.singletonList(held);
  }

  /** Gives the container's own key for this segment, or {@code ABSENT}. */
  public @Nullable Object keyIn(Layout layout, Object node) {
    if (layout.kind == Kind.MAP) {
      return MapKeys.held(layout, node, key);
    } else if (layout.kind == Kind.RECORD) {
      Field field = layout.field(key);
      return field == null ? PathText.textOf(key) : field.name;
    } else if (layout.kind == Kind.LIST && index != NO_INDEX) {
      int size = layout.size(node);
      int position = index < 0 ? size + index : index;
      return position >= 0 && position < size ? (Object) position : ABSENT;
    }
    return ABSENT;
  }

  @Override
  public @Nullable Object write(@Nullable Object node, Declared type, Write write, int next) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null) {
      return inLeaf(node, type, write, next);
    } else if (layout.kind == Kind.MAP) {
      return inMap(layout, node, type, write, next);
    } else if (layout.kind == Kind.RECORD) {
      return inRecord(layout, node, type, write, next);
    } else if (layout.kind == Kind.OPTIONAL) {
      return LookThrough.inside(layout, node, type, write, next - 1);
    }
    return inList(layout, node, type, write, next);
  }

  private Object inMap(Layout layout, Object map, Declared type, Write write, int next) {
    Object child = layout.get(map, key);
    if (child == ABSENT) {
      return inMapByOtherKey(layout, map, type, write, next);
    }
    Object result = write.at(next, child, layout.elementType(type));
    return Values.same(child, result) ? map : write.put(layout, map, key, result);
  }

  private Object inMapByOtherKey(Layout layout, Object map, Declared type, Write write, int next) {
    Object held = MapKeys.heldOtherwise(layout, map, key);
    if (held != ABSENT) {
      return key(held).inMap(layout, map, type, write, next);
    }
    Object result = write.at(next, ABSENT, layout.elementType(type));
    if (result != ABSENT) {
      return write.put(layout, map, MapKeys.toAdd(layout, map, type, key, write.fit), result);
    }
    Refusal unknowable = write.chain.skipsMisses() ? null : MapKeys.whyUnknowable(layout, map, key);
    if (unknowable != null) {
      throw unknowable;
    }
    return map;
  }

  private Object inRecord(Layout layout, Object record, Declared type, Write write, int next) {
    Field field = layout.field(key);
    if (field == null) {
      if (layout.get(record, PathText.textOf(key)) == ABSENT && !write.wouldStore(next)) {
        return record;
      }
      field = layout.requireField(record, key);
    }
    Object child = layout.get(record, field.name);
    return write.putField(layout, record, field, child, write.at(next, child, field.typeIn(type)));
  }

  private Object inList(Layout layout, Object list, Declared type, Write write, int next) {
    Object held = keyIn(layout, list);
    if (held != ABSENT) {
      Object child = layout.get(list, held);
      Object result = write.at(next, child, layout.elementType(type));
      return Values.same(child, result) ? list : write.put(layout, list, held, result);
    }
    int size = layout.size(list);
    Refusal refusal = whyNotInList(layout.kind, size, Found.type(list));
    if (refusal != null) {
      return unlessStored(list, write, next, refusal);
    }
    Declared elementType = layout.elementType(type);
    Object result = write.at(next, ABSENT, elementType);
    return result == ABSENT
        ? list
        : write.rebuild(layout, list, padded(write, size, result, elementType));
  }

  private @Nullable Refusal whyNotInList(Kind kind, int size, String found) {
    if (kind == Kind.SET) {
      return new Refusal(
          WRONG_TYPE,
          "found " + found + ", whose elements have no key or index. Use *, first or push.");
    } else if (!reachesLists()) {
      return new Refusal(
          WRONG_TYPE, "found " + found + ", which has no named keys. Use an index, or *.");
    } else if (index < 0 && !isEnd()) {
      return new Refusal(
          NOT_FOUND,
          "found " + found + " with too few elements to count back. Use push or insert.");
    } else if (!isEnd() && index - size > Limits.PADDING) {
      return tooMuchPadding(Limits.PADDING, index);
    }
    return null;
  }

  public static Refusal tooMuchPadding(int limit, int index) {
    return new Refusal(
        LIMIT,
        "the list would be padded past the limit of "
            + Limits.show(limit)
            + " nulls. If this is a map key, quote it, as in a[\""
            + index
            + "\"].");
  }

  private List<Change> padded(Write write, int size, @Nullable Object last, Declared elementType) {
    write.padding += isEnd() ? 0 : index - size;
    if (write.padding > Limits.TOTAL_PADDING) {
      throw tooMuchPadding(Limits.TOTAL_PADDING, index);
    }
    List<Change> changes = new ArrayList<>();
    for (int i = size; i < index; i++) {
      changes.add(Change.insert(size, Fit.to(null, elementType)));
    }
    changes.add(Change.insert(size, last));
    return changes;
  }

  /** Makes the missing parent, or refuses to overwrite what is in the way. */
  private @Nullable Object inLeaf(@Nullable Object leaf, Declared declared, Write write, int next) {
    Each.requireVisible(leaf, write);
    Declared type = insideOptional(declared);
    Refusal refusal = whyNoParent(leaf, type);
    if (refusal != null) {
      return unlessStored(leaf, write, next, refusal);
    }
    Object child = write.atWithoutDrafts(next, ABSENT, type.element());
    return child == ABSENT ? leaf : write.fit(parentOf(write, child, leaf, type), declared);
  }

  private static Declared insideOptional(Declared type) {
    Layout layout = Layout.ofClass(type.raw);
    return layout != null && layout.kind == Kind.OPTIONAL ? layout.elementType(type) : type;
  }

  private @Nullable Refusal whyNoParent(@Nullable Object leaf, Declared type) {
    Layout layout = Layout.ofClass(type.raw);
    if (leaf != null && !Values.isReplaceable(leaf)) {
      return Found.cannotOpen(Values.classOf(leaf));
    } else if (layout == null
        ? !type.raw.isAssignableFrom(Map.class)
        : layout.kind == Kind.RECORD) {
      return new Refusal(
          NOT_FOUND,
          "found "
              + Found.type(leaf)
              + " where "
              + type
              + " is declared, and a path creates only maps and lists. Set the whole "
              + type
              + " first, or use ?. to skip it.");
    }
    Kind kind = parentKind(leaf, type);
    return kind == Kind.MAP
        ? null
        : whyNotInList(kind, 0, "an empty " + (layout == null ? "List" : type));
  }

  private Kind parentKind(@Nullable Object leaf, Declared type) {
    Layout layout = Layout.ofClass(type.raw);
    return layout != null
        ? layout.kind
        : (makesList && Values.isNothing(leaf)) ? Kind.LIST : Kind.MAP;
  }

  private Object parentOf(
      Write write, @Nullable Object child, @Nullable Object leaf, Declared type) {
    return parentKind(leaf, type) == Kind.MAP
        ? Persistent.map(new Object[] {key}, new Object[] {child})
        : Persistent.vector(Change.applyTo(List.of(), padded(write, 0, child, type.element())));
  }

  private static <T> T unlessStored(@Nullable T node, Write write, int next, Refusal refusal) {
    if (write.wouldStore(next)) {
      throw refusal;
    }
    return Values.cast(node);
  }

  @Override
  public String text() {
    return makesList ? "[" + key + "]" : PathText.key(key);
  }
}

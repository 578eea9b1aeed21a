package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.MapKeys;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges a source into the focus. Each container is rebuilt once, with all its changes. */
public final class Merge extends Write {
  /** How far a merge goes, and what it does with lists and nulls. */
  public enum Style {
    DEEP,
    CONCATENATE_LISTS,
    LISTS_BY_INDEX,
    /** RFC 7396: a null deletes. */
    PATCH,
    SHALLOW
  }

  private final @Nullable Object source;
  private final Style style;

  /** Follows the source, which may hold the very containers that the path went through. */
  private Descent descent = new Descent();

  public Merge(@Nullable Object source, Style style) {
    super(style == Style.SHALLOW ? "assign" : "merge");
    this.source = source;
    this.style = style;
  }

  @Override
  protected @Nullable Object focus(@Nullable Object node, Declared type) {
    if (style == Style.SHALLOW) {
      if (Layout.kindOf(source) != Kind.MAP) {
        throw new Refusal(
            WRONG_TYPE, "the source is " + Found.type(source) + ". Give a map, or use set.");
      } else if (Layout.kindOf(node) == Kind.LIST || Layout.kindOf(node) == Kind.SET) {
        throw new Refusal(
            WRONG_TYPE,
            "found " + Found.type(node) + ", which has no named keys. Use set or push.");
      }
    }
    if (chain.steps.length == 1 && chain.untyped) {
      requireOpenRoots(node);
    }
    if (descent.levelsLeft() != super.levelsLeft()) {
      descent = new Descent(super.levelsLeft());
    }
    return merge(node, source, type);
  }

  @Override
  protected int levelsLeft() {
    return Math.min(super.levelsLeft(), descent.levelsLeft());
  }

  /**
   * Below the root, an object that cannot be opened is a leaf, such as a money type, and replaces
   * another. A root is meant to be merged, and replacing it would drop what only the target has.
   */
  private void requireOpenRoots(@Nullable Object target) {
    boolean opaqueTarget = Layout.of(target) == null && Found.isOpaque(target);
    if (Layout.of(source) == null
        && Found.isOpaque(source)
        && (opaqueTarget || Layout.of(target) != null)) {
      throw Found.cannotOpen(requireNonNull(source).getClass());
    } else if (opaqueTarget && Layout.of(source) != null) {
      throw Found.cannotOpen(requireNonNull(target).getClass());
    }
  }

  private @Nullable Object merge(
      @Nullable Object target, @Nullable Object original, Declared type) {
    Object from = fit.sourceFor(target, original, type);
    Layout into = Layout.of(target);
    Layout given = Layout.of(from);
    if (given != null && given.kind == Kind.OPTIONAL) {
      Object inner = Layout.unwrapOrNull(from);
      boolean opens = into != null && (into.kind == Kind.OPTIONAL || Layout.of(inner) != null);
      return opens ? merge(target, inner, type) : fit(from, type);
    } else if (target != null && into != null && into.kind == Kind.OPTIONAL) {
      Object child = into.get(target, 0);
      Object merged = merge(Layout.unwrap(child), from, into.elementType(type));
      Object value = merged == null ? ABSENT : merged;
      return Values.same(child, value) ? target : put(into, target, 0, value);
    } else if (from == null || given == null) {
      return fit(from, type);
    } else if (target != null && into != null) {
      if (given.kind == Kind.MAP && into.isKeyed()) {
        return entries(into, target, given, from, type);
      }
      boolean joins =
          style == Style.CONCATENATE_LISTS
              ? given.isCollection() && into.isCollection()
              : style == Style.LISTS_BY_INDEX && given.kind == Kind.LIST && into.kind == Kind.LIST;
      if (joins) {
        return elements(into, target, given, from, type);
      }
    } else if (given.kind == Kind.MAP && target != null && !Values.isReplaceable(target)) {
      throw Found.cannotOpen(Values.classOf(target));
    }
    return fit(given.kind == Kind.MAP ? whole(given, from, type) : from, type);
  }

  /** Gives a source map as it is stored where there is nothing to merge it into. */
  private Object whole(Layout given, Object from, Declared type) {
    if (style == Style.SHALLOW) {
      Children entries = given.children(from);
      return Persistent.map(entries.keys(), entries.values());
    } else if (style != Style.PATCH) {
      return from;
    }
    Layout declared = Layout.ofClass(type.raw);
    boolean keepsNulls = declared != null && declared.kind == Kind.RECORD;
    descent.enter(from);
    Children entries = given.children(from);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] values = entries.values();
    Map<@Nullable Object, @Nullable Object> kept = new LinkedHashMap<>();
    for (int i = 0; i < keys.length; i++) {
      Object value = values[i];
      Layout child = Layout.of(value);
      if (value != null && child != null && child.kind == Kind.MAP) {
        Field field = keepsNulls ? requireNonNull(declared).field(keys[i]) : null;
        value = whole(child, value, field == null ? type.element() : field.typeIn(type));
      }
      if (value != null || keepsNulls) {
        kept.put(keys[i], value);
      }
    }
    descent.leave();
    return Persistent.map(kept);
  }

  private Object entries(Layout into, Object target, Layout given, Object from, Declared type) {
    descent.enter(from);
    Children entries = given.children(from);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] values = entries.values();
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      try {
        boolean deletes = style == Style.PATCH && values[i] == null;
        Object key = keyIn(into, target, type, keys[i], deletes);
        if (key != ABSENT) {
          Object child = into.get(target, key);
          Declared childType = into.childType(type, key);
          Object value = fit.valueFor(into, key, values[i]);
          Object merged =
              deletes
                  ? ABSENT
                  : style == Style.SHALLOW ? fit(value, childType) : merge(child, value, childType);
          Each.addChange(changes, into, key, child, merged);
        }
      } catch (Refusal refusal) {
        throw refusal.inside(keys[i]);
      }
    }
    descent.leave();
    return rebuild(into, target, changes);
  }

  /** Gives the target's own key, or {@code ABSENT} if there is nothing to delete. */
  private @Nullable Object keyIn(
      Layout into, Object target, Declared type, @Nullable Object key, boolean deletes) {
    if (into.kind == Kind.RECORD) {
      return into.requireField(target, fit.component(into, key)).name;
    } else if (deletes) {
      return MapKeys.existing(into, target, type, key, fit);
    }
    Object held = MapKeys.held(into, target, key);
    return held != ABSENT ? held : MapKeys.toAdd(into, target, type, key, fit);
  }

  private Object elements(Layout into, Object target, Layout given, Object from, Declared type) {
    descent.enter(from);
    int size = into.size(target);
    Declared elementType = into.elementType(type);
    @Nullable Object[] values = given.values(from);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      try {
        if (style == Style.LISTS_BY_INDEX && i < size) {
          Object child = into.get(target, i);
          Each.addChange(changes, into, i, child, merge(child, values[i], elementType));
        } else {
          changes.add(Change.insert(size, fit(values[i], elementType)));
        }
      } catch (Refusal refusal) {
        throw refusal.inside(i);
      }
    }
    descent.leave();
    return rebuild(into, target, changes);
  }
}

package dev.loupe.internal.model;

import dev.loupe.internal.Values;
import dev.loupe.internal.builtin.Substitutes;
import dev.loupe.structure.Structure.Kind;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives a caller a root of the type that it handed in, although a root has no declared type. */
public final class RootType {
  private RootType() {}

  /**
   * Converts plain data that replaced the root, as a patch that came through JSON does, and checks
   * a persistent container that stands in for one that could not be copied.
   */
  public static @Nullable Object kept(@Nullable Object before, @Nullable Object after) {
    if (before == null || (after != null && before.getClass() == after.getClass())) {
      return after;
    }
    Layout layout = Layout.of(before);
    Class<?> wrapper =
        layout != null && layout.traits.standard() ? null : wrapperOf(before.getClass());
    if (wrapper != null) {
      return Fit.to(after, Declared.of(wrapper));
    } else if (layout == null) {
      return after;
    } else if (!isPlainFormOf(layout, Layout.of(after))) {
      return Substitutes.forUnknownType(layout.structure, before, after);
    }
    Class<?> type = layout.type;
    for (Class<?> parent : type.getInterfaces()) {
      type = parent.isSealed() ? parent : type;
    }
    return Fit.to(after, Declared.of(type));
  }

  private static boolean isPlainFormOf(Layout root, @Nullable Layout given) {
    return given != null
        && given.traits.standard()
        && !root.traits.standard()
        && (given.kind == Kind.MAP
            ? root.isKeyed()
            : given.kind == Kind.LIST && root.isCollection());
  }

  /** Gives the superclass that can wrap any value, as {@code JsonNode} can, if there is one. */
  private static @Nullable Class<?> wrapperOf(Class<?> type) {
    Class<?> wrapper = null;
    for (Class<?> parent = type.getSuperclass(); parent != null; parent = parent.getSuperclass()) {
      Layout layout =
          Modifier.isAbstract(parent.getModifiers()) && !Values.isJdk(parent)
              ? Layout.ofClass(parent)
              : null;
      wrapper = layout != null && layout.kind == Kind.OPTIONAL ? parent : wrapper;
    }
    return wrapper;
  }
}

package dev.loupe.internal.builtin;

import dev.loupe.internal.edit.Draft;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Structure;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in structure can do better than through the methods of {@link Structure}. Each
 * method gives null where it has nothing better.
 */
public interface FastPaths {
  /** Gives the children with their keys. */
  default @Nullable Children children(Object container) {
    return null;
  }

  /** Gives a container with just the children under these keys, which it has, in its own order. */
  default @Nullable Object only(Object container, Collection<@Nullable Object> keys) {
    return null;
  }

  /** Copies an empty map, with whatever it keeps besides its entries, or gives it back. */
  default @Nullable Object emptyCopy(Object map) {
    return null;
  }

  /** Gives a draft that suits this container. */
  default @Nullable Draft draft(Layout layout, Object container, Declared type, int step) {
    return null;
  }
}

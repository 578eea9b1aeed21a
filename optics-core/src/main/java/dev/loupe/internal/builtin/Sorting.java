package dev.loupe.internal.builtin;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.TreePMap;
import org.pcollections.TreePSet;

/** Helps with containers that compare their keys or elements, and may refuse some. */
public final class Sorting {
  private Sorting() {}

  public static PMap<Object, Object> map(Comparator<?> order) {
    return TreePMap.empty(Values.<Comparator<Object>>cast(order));
  }

  public static PSet<Object> set(Comparator<?> order) {
    return TreePSet.empty(Values.<Comparator<Object>>cast(order));
  }

  /** Refuses a copy that lost children, as one of an identity map or set can. */
  public static void requireSize(int copied, int original) {
    if (copied != original) {
      throw new Refusal(
          WRONG_TYPE,
          "some keys or elements are equal, so a copy would lose them. Make them distinct first.");
    }
  }

  /**
   * Gives the listed key that a map's own lookup matched with {@code key}. A view can hide a
   * comparator, so where no listed key equals it, only the value that was found says which one it
   * is.
   */
  public static @Nullable Object listedKey(
      @Nullable Object[] keys,
      @Nullable Object[] values,
      @Nullable Object key,
      @Nullable Object found) {
    List<@Nullable Object> candidates = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      if (Objects.equals(key, keys[i])) {
        return key;
      } else if (values[i] == found) {
        candidates.add(keys[i]);
      }
    }
    if (candidates.size() > 1 && key instanceof String text) {
      candidates.removeIf(other -> !(other instanceof String name && name.equalsIgnoreCase(text)));
    }
    if (candidates.size() != 1) {
      throw new Refusal(
          UNSUPPORTED,
          "the map matches this key in a way of its own. Give the key as the map lists it.");
    }
    return candidates.get(0);
  }

  static Comparator<?> orNatural(@Nullable Comparator<?> order) {
    return order == null ? Comparator.naturalOrder() : order;
  }

  static Map<Object, Object> distinctCopy(Map<Object, Object> map) {
    Map<Object, Object> copy = new LinkedHashMap<>(map);
    requireSize(copy.size(), map.size());
    return copy;
  }

  /** Explains the two exceptions with which a collection refuses a child. */
  public static RuntimeException rejected(
      RuntimeException failure, Object container, boolean hasNull) {
    String name = Values.nameOf(container.getClass());
    if (failure instanceof ClassCastException) {
      return new Refusal(
          WRONG_TYPE, name + " cannot hold a key or element of that type. Give its own type.");
    }
    return hasNull
        ? new Refusal(WRONG_TYPE, name + " cannot hold null. Give a value, or delete.")
        : failure;
  }
}

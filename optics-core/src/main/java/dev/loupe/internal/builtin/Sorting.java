package dev.loupe.internal.builtin;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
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
          "some keys or elements are equal, so a copy would lose them. Make them distinct first.");
    }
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
  static RuntimeException rejected(RuntimeException failure, Object container, boolean hasNull) {
    String name = Values.nameOf(container.getClass());
    if (failure instanceof ClassCastException) {
      return new Refusal(name + " cannot hold a key or element of that type. Give its own type.");
    }
    return hasNull ? new Refusal(name + " cannot hold null. Give a value, or delete.") : failure;
  }
}

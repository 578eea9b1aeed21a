package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.TreePMap;
import org.pcollections.TreePSet;

/** Makes the persistent containers that keep a comparator. */
public final class SortedContainers {
  private SortedContainers() {}

  public static PMap<Object, Object> map(Comparator<?> order) {
    return TreePMap.empty(Values.<Comparator<Object>>cast(order));
  }

  public static PSet<Object> set(Comparator<?> order) {
    return TreePSet.empty(Values.<Comparator<Object>>cast(order));
  }

  static Comparator<?> orNatural(@Nullable Comparator<?> order) {
    return order == null ? Comparator.naturalOrder() : order;
  }
}

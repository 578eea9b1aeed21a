package dev.loupe.internal.deep;

import dev.loupe.internal.Numbers;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares values by content.
 *
 * <p>Keys and set elements are matched here, and not by the containers' own lookups: those may use
 * a comparator or identity, and the relation would not be symmetric.
 */
public final class Equality {
  private static final int LARGEST_HASHED = 64;

  private record ContentHash(int hash) {}

  private final Descent descent;

  /** The descent follows the first of the two values that are compared. */
  public Equality(Descent descent) {
    this.descent = descent;
  }

  public boolean equal(@Nullable Object first, @Nullable Object second) {
    if (first == second) {
      return true;
    }
    Object a = Layout.unwrapOrNull(first);
    Object b = Layout.unwrapOrNull(second);
    if (a == b || a == null || b == null) {
      return a == b;
    }
    Layout left = Layout.of(a);
    Layout right = Layout.of(b);
    if (left == null || right == null) {
      return left == right
          && ((Numbers.isStandard(a) && Numbers.isStandard(b))
              ? Numbers.equal((Number) a, (Number) b)
              : a.equals(b));
    } else if (left.hidesState() || right.hidesState()) {
      return left == right && a.equals(b);
    } else if (!alike(left, right) || left.size(a) != right.size(b)) {
      return false;
    }
    descent.enter(a);
    boolean equal;
    if (left.kind == Kind.MAP) {
      Children x = left.children(a);
      Children y = right.children(b);
      equal = x.size() == y.size() && matched(x.keys(), x.values(), y.keys(), y.values());
    } else if (left.kind == Kind.SET) {
      @Nullable Object[] none = new Object[left.size(a)];
      equal = matched(left.children(a).values(), none, right.children(b).values(), none);
    } else {
      equal = inOrder(left.children(a).values(), right.children(b).values());
    }
    descent.leave();
    return equal;
  }

  /** Whether two containers can be compared child by child. */
  public static boolean alike(Layout left, Layout right) {
    return left.kind == right.kind
        && (left.kind != Kind.RECORD || left.type == right.type)
        && !left.hidesState()
        && !right.hidesState();
  }

  private boolean inOrder(@Nullable Object[] a, @Nullable Object[] b) {
    for (int i = 0; i < a.length; i++) {
      if (!equal(a[i], b[i])) {
        return false;
      }
    }
    return true;
  }

  /** Pairs each entry with an equal one. Taking the first is safe, since this is an equivalence. */
  private boolean matched(
      @Nullable Object[] keysA,
      @Nullable Object[] valuesA,
      @Nullable Object[] keysB,
      @Nullable Object[] valuesB) {
    int start = 0;
    for (;
        start < keysA.length && keysA[start] instanceof String key && key.equals(keysB[start]);
        start++) {
      if (!equal(valuesA[start], valuesB[start])) {
        return false;
      }
    }
    if (start == keysA.length) {
      return true;
    }
    Descent other = new Descent(descent.levelsLeft());
    Map<@Nullable Object, List<Integer>> unmatched = new HashMap<>();
    for (int i = keysB.length - 1; i >= start; i--) {
      unmatched.computeIfAbsent(bucket(keysB[i], other), key -> new ArrayList<>(1)).add(i);
    }
    for (int i = start; i < keysA.length; i++) {
      List<Integer> candidates = unmatched.getOrDefault(bucket(keysA[i], descent), List.of());
      int at = candidates.size() - 1;
      while (at >= 0
          && !(equal(keysA[i], keysB[candidates.get(at)])
              && equal(valuesA[i], valuesB[candidates.get(at)]))) {
        at--;
      }
      if (at < 0) {
        return false;
      }
      candidates.remove(at);
    }
    return true;
  }

  /** Gives a hash that equal values share, from their top levels and small containers alone. */
  public static int shallowHash(@Nullable Object wrapped, int levels) {
    Object value = Layout.unwrapOrNull(wrapped);
    Layout layout = Layout.of(value);
    if (value == null || layout == null) {
      return Objects.hashCode(leafKey(value));
    } else if (layout.hidesState()) {
      return 0;
    }
    int[] hash = {layout.size(value)};
    if (levels > 0 && hash[0] <= LARGEST_HASHED) {
      layout.visit(
          value,
          (key, child) -> {
            hash[0] +=
                mixed(
                    shallowHash(child, levels - 1),
                    layout.kind == Kind.SET ? 0 : shallowHash(key, 0));
            return true;
          });
    }
    return hash[0];
  }

  private static @Nullable Object leafKey(@Nullable Object leaf) {
    return leaf instanceof Number number && Numbers.isStandard(number)
        ? Numbers.hashKey(number)
        : leaf;
  }

  private static int mixed(int child, int key) {
    int both = child * 0x9E3779B9 + key;
    return (both ^ (both >>> 15)) * 0x85EBCA6B;
  }

  /** Gives a hash key that equal values share. */
  private static @Nullable Object bucket(@Nullable Object wrapped, Descent descent) {
    Object value = Layout.unwrapOrNull(wrapped);
    Layout layout = Layout.of(value);
    if (value == null || layout == null || layout.hidesState()) {
      return leafKey(value);
    }
    descent.enter(value);
    Children children = layout.children(value);
    int hash = 0;
    for (int i = 0; i < children.size(); i++) {
      int key = layout.kind == Kind.SET ? 0 : Objects.hashCode(bucket(children.key(i), descent));
      hash += mixed(Objects.hashCode(bucket(children.value(i), descent)), key);
    }
    descent.leave();
    return new ContentHash(hash);
  }
}

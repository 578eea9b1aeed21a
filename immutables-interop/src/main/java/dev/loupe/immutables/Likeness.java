package dev.loupe.immutables;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Layout;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether one object could be a faithful copy of another. Their {@code equals} cannot say: it
 * may ignore an attribute, and many classes have none.
 */
final class Likeness {
  /** Below this depth only {@code equals} is asked, which keeps the stack small. */
  private static final int DEPTH = 64;

  /** The objects that are being compared, so that a cycle ends. */
  private final Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>());

  private Likeness() {}

  static boolean between(@Nullable Object a, @Nullable Object b) {
    return Optionals.same(a, b) || new Likeness().alike(a, b);
  }

  private boolean alike(@Nullable Object first, @Nullable Object second) {
    Object a = Optionals.unwrap(first);
    Object b = Optionals.unwrap(second);
    if (a == null || b == null || Values.isStringOrBoxed(a) || Values.same(a, b)) {
      return Values.same(a, b);
    } else if (entered.size() >= DEPTH) {
      return a.equals(b);
    } else if (!entered.add(a)) {
      return true;
    }
    boolean alike = Contents.isContainer(a.getClass()) ? containers(a, b) : objects(a, b);
    entered.remove(a);
    return alike;
  }

  private boolean containers(Object a, Object b) {
    List<@Nullable Object> left = Contents.of(a);
    List<@Nullable Object> right = Contents.of(b);
    if (left == null || right == null) {
      return false;
    } else if (pairwise(left, right)) {
      return true;
    } else if (a instanceof Map<?, ?> map && b instanceof Map<?, ?> other) {
      // A copy of a hash table may have another order.
      return map.keySet().equals(other.keySet())
          && map.entrySet().stream().allMatch(e -> alike(e.getValue(), other.get(e.getKey())));
    }
    return a instanceof Set<?> set && set.equals(b) && left.stream().allMatch(pairedIn(right));
  }

  private Predicate<@Nullable Object> pairedIn(List<@Nullable Object> others) {
    Map<@Nullable Object, @Nullable Object> byEquality = new HashMap<>();
    others.forEach(other -> byEquality.put(other, other));
    return element -> alike(element, byEquality.get(element));
  }

  private boolean objects(Object a, Object b) {
    Class<?> type = a.getClass();
    if (type != b.getClass()) {
      return a.equals(b);
    }
    boolean definesEquals = Members.definesEquals(type);
    if (Values.isJdk(type)) {
      // A lock, a pattern or an atomic number shows its state only as text.
      return definesEquals ? a.equals(b) : withoutIdentity(a).equals(withoutIdentity(b));
    }
    Layout layout = Layout.of(a);
    if (layout != null) {
      boolean shownAlike =
          pairwise(
                  Arrays.asList(layout.children(a).keys()),
                  Arrays.asList(layout.children(b).keys()))
              && pairwise(
                  Arrays.asList(layout.children(a).values()),
                  Arrays.asList(layout.children(b).values()));
      if (!shownAlike || !layout.hidesState()) {
        return shownAlike;
      }
    }
    // A memoizing supplier differs from its copy only by having been asked.
    boolean memoizes = a instanceof Supplier<?> && !type.isSynthetic();
    return definesEquals ? a.equals(b) : memoizes || fields(a, b);
  }

  private boolean fields(Object a, Object b) {
    for (Field field : Members.fields(a.getClass())) {
      FieldReader reader = new FieldReader(field);
      if (!Members.isCache(field) && reader.isAllowed && !alike(reader.read(a), reader.read(b))) {
        return false;
      }
    }
    return true;
  }

  private boolean pairwise(List<@Nullable Object> left, List<@Nullable Object> right) {
    boolean alike = left.size() == right.size();
    for (int i = 0; alike && i < left.size(); i++) {
      alike = alike(left.get(i), right.get(i));
    }
    return alike;
  }

  private static String withoutIdentity(Object value) {
    return value.toString().replace("@" + Integer.toHexString(value.hashCode()), "");
  }
}

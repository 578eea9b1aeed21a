package dev.loupe.internal.builtin;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link LinkedHashMap} without {@code get}, which reorders a map that is in access order
 * and so would change the input. No method tells whether a map is.
 *
 * <p>{@code remove(key, value)} finds an entry by its hash, does not count as an access, and hands
 * the stored value to {@code value.equals}. Given a value that equals nothing and keeps what it was
 * handed, it removes nothing and is a read in constant time. The JDK does not promise whose {@code
 * equals} it calls, so that is tried once, and a scan is the way out.
 */
@SuppressWarnings("NonApiType") // Access order is a matter of this class.
final class AccessOrder {
  private static final boolean REMOVE_SHOWS_THE_VALUE = removeShowsTheValue();

  /** Maps that {@link #isOn} found to be in insertion order. A race only repeats the probe. */
  private static final @Nullable WeakReference<?>[] IN_INSERTION_ORDER = new WeakReference<?>[1024];

  private AccessOrder() {}

  /** Whether {@link #stored} takes constant time on this class, and runs no code of a subclass. */
  static boolean hasQuickRead(Class<?> type) {
    try {
      return REMOVE_SHOWS_THE_VALUE
          && Values.isJdk(type.getMethod("remove", Object.class, Object.class).getDeclaringClass());
    } catch (NoSuchMethodException notAMap) {
      return false;
    }
  }

  /** Gives the value under an equal key, or {@code ABSENT}. */
  static @Nullable Object stored(Map<Object, Object> map, @Nullable Object key, boolean quick) {
    if (quick) {
      Witness witness = new Witness();
      map.remove(key, witness);
      return witness.seen;
    }
    for (Map.Entry<Object, Object> entry : map.entrySet()) {
      if (Objects.equals(key, entry.getKey())) {
        return entry.getValue();
      }
    }
    return ABSENT;
  }

  /**
   * Tells whether a map is in access order, by probing a clone. A subclass with fewer than two
   * entries shows nothing, and a {@code get} cannot reorder it either.
   */
  static boolean isOn(LinkedHashMap<Object, Object> map) {
    int slot = System.identityHashCode(map) & (IN_INSERTION_ORDER.length - 1);
    WeakReference<?> known = IN_INSERTION_ORDER[slot];
    boolean plain = map.getClass() == LinkedHashMap.class;
    if ((known != null && known.get() == map) || (!plain && map.size() < 2)) {
      return false;
    }
    Map<Object, Object> probe = Values.cast(map.clone());
    while (plain && probe.size() < 2) {
      probe.put(new Object(), ABSENT);
    }
    Object first = probe.keySet().iterator().next();
    Object unused = probe.get(first);
    if (probe.keySet().iterator().next() != first) {
      return true;
    }
    IN_INSERTION_ORDER[slot] = new WeakReference<>(map);
    return false;
  }

  private static boolean removeShowsTheValue() {
    Map<Object, Object> map = new LinkedHashMap<>(4, 0.75f, true);
    map.put("first", "found");
    map.put("second", "other");
    return "found".equals(stored(map, "first", true))
        && map.toString().equals("{first=found, second=other}");
  }

  private static final class Witness {
    private @Nullable Object seen = ABSENT;

    @Override
    public boolean equals(@Nullable Object stored) {
      seen = stored;
      return false;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}

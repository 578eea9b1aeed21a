package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link LinkedHashMap}s whose {@code get} may reorder them, which would change the
 * input.
 *
 * <p>No method tells, so a clone is probed. Small maps are not worth that, and large ones that were
 * found harmless are remembered, weakly, so that reading one many times stays quick.
 */
final class AccessOrder {
  private static final int QUICKER_TO_SCAN = 16;
  private static final @Nullable WeakReference<?>[] HARMLESS = new WeakReference<?>[1024];

  private AccessOrder() {}

  @SuppressWarnings("NonApiType")
  static boolean isPossible(LinkedHashMap<Object, Object> map) {
    if (map.size() <= QUICKER_TO_SCAN) {
      return true;
    }
    int slot = System.identityHashCode(map) & (HARMLESS.length - 1);
    WeakReference<?> known = HARMLESS[slot];
    if (known != null && known.get() == map) {
      return false;
    }
    Map<Object, Object> probe = Values.cast(map.clone());
    Object first = probe.keySet().iterator().next();
    Object unused = probe.get(first);
    if (probe.keySet().iterator().next() != first) {
      return true;
    }
    HARMLESS[slot] = new WeakReference<>(map);
    return false;
  }
}

package dev.loupe.internal.builtin;

import dev.loupe.internal.Values;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings a copy to its new elements with the few calls that hand-written code would make. A class
 * that overrides methods may count or log them, and emptying it to fill it again would show.
 */
final class ElementEdits {
  private ElementEdits() {}

  /** Gives false if that did not lead to {@code wanted}. The copy is then spoilt. */
  static boolean apply(Collection<@Nullable Object> copy, @Nullable Object[] wanted) {
    @Nullable Object[] held = copy.toArray();
    int prefix = Containers.commonPrefix(held, wanted);
    if (prefix == held.length) {
      Containers.addAll(copy, Arrays.copyOfRange(wanted, prefix, wanted.length));
      return true;
    }
    try {
      if (copy instanceof List<@Nullable Object> list) {
        editList(list, held, wanted, prefix);
      } else {
        keepOnly(copy, wanted);
      }
    } catch (UnsupportedOperationException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      // A list of distinct elements may reject a step on the way, and still take the whole.
      return false;
    }
    return Containers.same(copy.toArray(), wanted);
  }

  private static void editList(
      List<@Nullable Object> list, @Nullable Object[] held, @Nullable Object[] wanted, int from) {
    int heldEnd = held.length;
    int wantedEnd = wanted.length;
    while (heldEnd > from
        && wantedEnd > from
        && Values.same(held[heldEnd - 1], wanted[wantedEnd - 1])) {
      heldEnd--;
      wantedEnd--;
    }
    int common = Math.min(heldEnd, wantedEnd);
    for (int i = from; i < common; i++) {
      if (!Values.same(held[i], wanted[i])) {
        list.set(i, wanted[i]);
      }
    }
    for (int i = heldEnd - 1; i >= common; i--) {
      list.remove(i);
    }
    for (int i = common; i < wantedEnd; i++) {
      list.add(i, wanted[i]);
    }
  }

  /** Removes what is not wanted next, and then adds the rest. */
  private static void keepOnly(Collection<@Nullable Object> copy, @Nullable Object[] wanted) {
    int kept = 0;
    for (Iterator<@Nullable Object> held = copy.iterator(); held.hasNext(); ) {
      Object element = held.next();
      if (kept < wanted.length && Values.same(element, wanted[kept])) {
        kept++;
      } else {
        held.remove();
      }
    }
    Containers.addAll(copy, Arrays.copyOfRange(wanted, kept, wanted.length));
  }
}

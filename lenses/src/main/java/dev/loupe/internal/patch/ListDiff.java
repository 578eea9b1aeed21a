package dev.loupe.internal.patch;

import dev.loupe.internal.deep.Equality;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Aligns the elements of two lists.
 *
 * <p>The lists lose their common end. From the start, a mismatch looks a fixed distance ahead for
 * an insertion or a removal, and is otherwise a change in place. That is linear, where a shortest
 * edit script is quadratic; the price is a longer patch for lists that were shuffled.
 */
final class ListDiff {
  private static final int LOOKAHEAD = 16;

  private final Equality equality;
  private final @Nullable Object[] a;
  private final @Nullable Object[] b;
  private int endA;
  private int endB;

  ListDiff(@Nullable Object[] before, @Nullable Object[] after, Equality equality) {
    this.equality = equality;
    this.a = before;
    this.b = after;
    this.endA = before.length;
    this.endB = after.length;
  }

  /** Gives the differences in order. Each index counts on the earlier ones having been applied. */
  List<Difference> differences() {
    int i = 0;
    while (i < Math.min(endA, endB) && a[i] == b[i]) {
      i++;
    }
    while (i < Math.min(endA, endB)
        && (a[endA - 1] == b[endB - 1] || (endA != endB && match(endA - 1, endB - 1)))) {
      endA--;
      endB--;
    }
    List<Difference> found = new ArrayList<>();
    for (int j = i; i < endA || j < endB; ) {
      int shift = i == endA ? endB - j : j == endB ? i - endA : shift(i, j);
      if (shift == 0) {
        Difference.addIfChanged(found, j, a[i++], b[j++]);
      }
      for (; shift > 0; shift--) {
        found.add(Difference.added(j, b[j++]));
      }
      for (; shift < 0; shift++, i++) {
        found.add(Difference.removed(j));
      }
    }
    return found;
  }

  /** Gives how many elements were inserted here, or if it is negative, removed. */
  private int shift(int i, int j) {
    boolean level = endA - i == endB - j;
    if ((level && i + 1 == endA) || match(i, j) || (level && match(i + 1, j + 1))) {
      return 0;
    }
    boolean shrinks = endB - j < endA - i;
    for (int distance = 1; distance <= LOOKAHEAD; distance++) {
      boolean removed = match(i + distance, j);
      if (!(removed && shrinks) && match(i, j + distance)) {
        return distance;
      } else if (removed) {
        return -distance;
      }
    }
    return 0;
  }

  private boolean match(int i, int j) {
    return i < endA && j < endB && equality.equal(b[j], a[i]);
  }
}

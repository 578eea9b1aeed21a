package dev.loupe.internal.model;

import dev.loupe.internal.Limits;
import dev.loupe.internal.Refusal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guards one recursion over a value against cycles, deep nesting and runaway sharing.
 *
 * <p>Each container is compared with one ancestor, the one at the last power-of-two depth, as in
 * Brent's algorithm. That finds a cycle within two turns of it and costs no set.
 */
public final class Descent {
  /** After this many containers, the input is checked once for runaway sharing. */
  private static final int SUSPICIOUS = 400_000;

  private static final long LARGEST_EXPANSION = 20_000_000;
  private static final long LARGEST_GROWTH = 100;

  private @Nullable Object[] ancestors = new Object[8];
  private int depth;
  private int visited;

  private int limit = Limits.DEPTH;

  /** Gives a guard for a recursion over another value, which starts at this one's depth. */
  public Descent fork() {
    Descent other = new Descent();
    other.limit = limit - depth;
    other.ancestors = new Object[Math.min(other.limit, other.ancestors.length)];
    return other;
  }

  public static Refusal tooDeep() {
    return new Refusal(
        "it is nested past the limit of " + Limits.show(Limits.DEPTH) + " levels. Flatten it.");
  }

  public void enter(Object container) {
    if (depth > 0 && ancestors[Integer.highestOneBit(depth) - 1] == container) {
      throw cycle();
    } else if (depth == ancestors.length) {
      grow(container);
    }
    ancestors[depth++] = container;
    if (++visited == SUSPICIOUS) {
      new Expansion().check(ancestors[0]);
    }
  }

  private void grow(Object container) {
    if (depth == limit) {
      throw Stream.of(ancestors).anyMatch(ancestor -> ancestor == container) ? cycle() : tooDeep();
    }
    ancestors = Arrays.copyOf(ancestors, Math.min(depth * 4, limit));
  }

  public void leave() {
    depth--;
  }

  private static Refusal cycle() {
    return new Refusal("it contains itself: a cycle. Break the cycle first.");
  }

  /**
   * Counts a value as a tree and as a graph: {@code x = [x, x]} sixty times is small as a graph.
   */
  private static final class Expansion {
    private final IdentityHashMap<Object, Double> sizes = new IdentityHashMap<>();
    private long distinct;

    void check(@Nullable Object root) {
      double expanded = size(root, 0);
      if (expanded > LARGEST_EXPANSION && expanded > (double) distinct * LARGEST_GROWTH) {
        throw new Refusal(
            "its shared branches expand past the limit of "
                + Limits.show(LARGEST_EXPANSION)
                + " values. Work on a smaller part of it.");
      }
    }

    private double size(@Nullable Object value, int depth) {
      Layout layout = Layout.of(value);
      if (value == null || layout == null || depth > Limits.DEPTH) {
        return 1;
      }
      Double known = sizes.putIfAbsent(value, 1.0);
      if (known != null) {
        return known;
      }
      double size = 1;
      for (Object child : layout.values(value)) {
        distinct++;
        size += size(child, depth + 1);
      }
      sizes.put(value, size);
      return size;
    }
  }
}

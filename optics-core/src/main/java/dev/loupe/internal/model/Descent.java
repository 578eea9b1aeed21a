package dev.loupe.internal.model;

import static dev.loupe.optic.OpticException.Kind.LIMIT;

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
  /** How many values a container counts as, since its copy takes about that much memory. */
  private static final int CONTAINER = 20;

  /** After this many values, the input is checked once for runaway sharing. */
  private static final long SUSPICIOUS = 8_000_000;

  private static final long LARGEST_EXPANSION = 20_000_000;
  private static final long LARGEST_GROWTH = 100;

  private final int limit;
  private @Nullable Object[] ancestors;
  private int depth;
  private long visited;

  public Descent() {
    this(Limits.DEPTH);
  }

  /** Guards a recursion that starts some way down, with only this many levels left. */
  public Descent(int levels) {
    this.limit = levels;
    this.ancestors = new Object[Math.min(levels, 8)];
  }

  public int levelsLeft() {
    return limit - depth;
  }

  public static Refusal tooDeep() {
    return new Refusal(
        LIMIT,
        "it is nested past the limit of " + Limits.show(Limits.DEPTH) + " levels. Flatten it.");
  }

  /** Goes into a container, all of whose children may be visited. */
  public void enter(Object container) {
    Layout layout = visited < SUSPICIOUS ? Layout.of(container) : null;
    enter(container, layout == null ? 0 : layout.size(container));
  }

  /** Goes into a container, to visit this many of its children. */
  public void enter(Object container, int children) {
    if (depth > 0 && ancestors[Integer.highestOneBit(depth) - 1] == container) {
      throw cycle();
    } else if (depth == ancestors.length) {
      grow(container);
    }
    ancestors[depth++] = container;
    count(CONTAINER + (long) children);
  }

  /** Counts more children of the container that was entered last. */
  public void count(long children) {
    boolean checked = visited >= SUSPICIOUS;
    visited += children;
    if (!checked && visited >= SUSPICIOUS) {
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

  public static Refusal cycle() {
    return new Refusal(LIMIT, "it contains itself: a cycle. Break the cycle first.");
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
            LIMIT,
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
      double size = CONTAINER;
      distinct += CONTAINER;
      for (Object child : layout.children(value).values()) {
        distinct++;
        size += size(child, depth + 1);
      }
      sizes.put(value, size);
      return size;
    }
  }
}

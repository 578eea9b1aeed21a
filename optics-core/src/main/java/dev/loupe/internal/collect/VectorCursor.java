package dev.loupe.internal.collect;

import static dev.loupe.internal.collect.VectorNodes.BITS;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way down to one element of a {@link FrozenVector}, for reading a leaf at a time and for
 * comparing two vectors. Level 0 is the leaf. A flat array or a tail is a leaf with nothing above.
 */
final class VectorCursor {
  private final FrozenVector<?> vector;

  // For each level: the node, the child taken, and the range of the vector that the node holds.
  private final Object[] nodes;
  private final int[] slots;
  private final int[] starts;
  private final int[] ends;
  private int top;

  VectorCursor(FrozenVector<?> vector) {
    int levels = vector.height() + 1;
    this.vector = vector;
    this.nodes = new Object[levels];
    this.slots = new int[levels];
    this.starts = new int[levels];
    this.ends = new int[levels];
  }

  /**
   * Counts up to {@code limit} pairs in a row that are identical, or equal if {@code byEquals}. It
   * starts at {@code first} and {@code otherFirst}, and goes by a {@code step} of 1 or -1.
   */
  static int run(
      FrozenVector<?> vector,
      int first,
      FrozenVector<?> other,
      int otherFirst,
      int step,
      int limit,
      boolean byEquals) {
    VectorCursor mine = new VectorCursor(vector);
    VectorCursor theirs = new VectorCursor(other);
    int run = 0;
    while (run < limit) {
      mine.moveTo(first + step * run);
      theirs.moveTo(otherFirst + step * run);
      int level = mine.levelThatDiffers(theirs);
      Object[] these = VectorNodes.children(mine.nodes[level]);
      Object[] those = VectorNodes.children(theirs.nodes[level]);
      int i = mine.slots[level];
      int j = theirs.slots[level];
      int left = step > 0 ? Math.min(these.length - i, those.length - j) : Math.min(i, j) + 1;
      boolean loosely = byEquals && level == 0;
      while (left > 0
          && (these[i] == those[j] || (loosely && Objects.equals(these[i], those[j])))) {
        i += step;
        j += step;
        left--;
      }
      run = step > 0 ? mine.start(level, i) - first : first + 1 - mine.start(level, i + 1);
      if (level == 0 && left > 0) {
        break;
      }
    }
    return Math.min(run, limit);
  }

  void moveTo(int index) {
    vector.locate(index, this);
  }

  @Nullable Object[] leaf() {
    return (Object[]) nodes[0];
  }

  int leafStart() {
    return starts[0];
  }

  /** Records the way to an index from a root that holds the range {@code from} to {@code to}. */
  void descend(Object root, int height, int from, int to, int index) {
    top = height;
    nodes[top] = root;
    starts[top] = from;
    ends[top] = to;
    for (int level = top; level > 0; level--) {
      int rest = index - starts[level];
      int slot =
          nodes[level] instanceof CountedBranch branch
              ? branch.slotOf(rest, level * BITS)
              : rest >>> (level * BITS);
      slots[level] = slot;
      nodes[level - 1] = VectorNodes.children(nodes[level])[slot];
      starts[level - 1] = start(level, slot);
      ends[level - 1] = start(level, slot + 1);
    }
    slots[0] = index - starts[0];
  }

  /** Below the level given, both cursors are at the same place of the same node. */
  private int levelThatDiffers(VectorCursor other) {
    int highest = Math.min(top, other.top);
    int level = 0;
    while (level < highest
        && nodes[level] == other.nodes[level]
        && slots[level] == other.slots[level]) {
      level++;
    }
    return level;
  }

  /** Gives the index at which a child starts. The slot after the last gives the node's end. */
  private int start(int level, int slot) {
    return nodes[level] instanceof CountedBranch branch
        ? starts[level] + branch.start(slot)
        : (int) Math.min(ends[level], starts[level] + ((long) slot << (level * BITS)));
  }
}

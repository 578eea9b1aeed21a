package dev.loupe.internal.collect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A node of the trie that holds the entries of a {@link TrieMap} in the order of their labels.
 *
 * <p>Each level takes five bits of a label. Removals leave gaps among the labels, and a gap costs
 * no space: a node keeps only the children that its bitmap names, and a branch with one child gives
 * way to that child. So the trie's depth follows the labels in use, however high they have run.
 */
abstract sealed class EntryNode {
  static final int BITS = 5;
  static final int WIDTH = 1 << BITS;

  /** The lowest label that could be in this node. */
  final int base;

  final int bitmap;

  private EntryNode(int base, int bitmap) {
    this.base = base;
    this.bitmap = bitmap;
  }

  /**
   * Makes a trie of the first {@code count} entries, a multiple of the width, with labels from
   * {@code first} on. That is zero, or a power of the width above the count.
   */
  static EntryNode of(@Nullable Object[] keys, @Nullable Object[] values, int count, int first) {
    EntryNode[] level = new EntryNode[count / WIDTH];
    for (int i = 0; i < level.length; i++) {
      level[i] = Leaf.of(keys, values, i * WIDTH, (i + 1) * WIDTH, first);
    }
    for (int shift = BITS; level.length > 1; shift += BITS) {
      EntryNode[] above = new EntryNode[(level.length + WIDTH - 1) / WIDTH];
      for (int i = 0; i < above.length; i++) {
        EntryNode[] children =
            Arrays.copyOfRange(level, i * WIDTH, Math.min(level.length, (i + 1) * WIDTH));
        int base = children[0].base;
        EntryNode last = children[children.length - 1];
        int size = last.base + last.size() - base;
        above[i] =
            children.length == 1
                ? last
                : new Branch(base, lowBits(children.length), shift, size, children);
      }
      level = above;
    }
    return level.length == 0 ? Leaf.empty(0) : level[0];
  }

  abstract int size();

  /** Whether a label is in the range of this node. */
  abstract boolean covers(int label);

  /** Puts a leaf in its place. An empty one removes the leaf that is there. */
  abstract EntryNode with(Leaf leaf);

  /**
   * Takes new values in order, starting at {@code from}, and keeps the nodes where none differs.
   */
  abstract EntryNode withValues(@Nullable Object[] source, int from);

  /** The label must be in use. */
  final Leaf leafOf(int label) {
    EntryNode node = this;
    while (node instanceof Branch branch) {
      node = branch.children[branch.indexOf(label)];
    }
    return (Leaf) node;
  }

  /** Gives the leaf that covers any label, which is an empty one if the trie has none. */
  final Leaf leafAround(int label) {
    EntryNode node = this;
    while (node instanceof Branch branch && branch.has(label)) {
      node = branch.children[branch.indexOf(label)];
    }
    return node instanceof Leaf leaf && leaf.covers(label) ? leaf : Leaf.empty(label & -WIDTH);
  }

  final Leaf firstLeaf() {
    EntryNode node = this;
    while (node instanceof Branch branch) {
      node = branch.children[0];
    }
    return (Leaf) node;
  }

  /** Gives the leaf that follows one of this trie's own, or {@code last} if none does. */
  final Leaf leafAfter(Leaf leaf, Leaf last) {
    EntryNode following = last;
    EntryNode node = this;
    while (node instanceof Branch branch) {
      int index = branch.indexOf(leaf.base);
      if (index + 1 < branch.children.length) {
        following = branch.children[index + 1];
      }
      node = branch.children[index];
    }
    return following.firstLeaf();
  }

  final @Nullable Object keyAt(int position) {
    EntryNode node = this;
    int rest = position;
    while (node instanceof Branch branch) {
      int index = 0;
      while (rest >= branch.children[index].size()) {
        rest -= branch.children[index++].size();
      }
      node = branch.children[index];
    }
    return ((Leaf) node).keys[rest];
  }

  /** The label must be in use. */
  final EntryNode withValue(int label, @Nullable Object value) {
    if (this instanceof Branch branch) {
      int index = branch.indexOf(label);
      EntryNode child = branch.children[index];
      // Two levels in one call, since the JIT inlines a recursion only once.
      EntryNode changed =
          child instanceof Leaf leaf ? leaf.replacing(label, value) : child.withValue(label, value);
      return branch.withChild(index, changed, branch.size);
    }
    return ((Leaf) this).replacing(label, value);
  }

  /** Makes the branch at which this node and a leaf outside its range part. */
  final EntryNode beside(Leaf leaf) {
    int shift = (31 - Integer.numberOfLeadingZeros(base ^ leaf.base)) / BITS * BITS;
    return new Branch(
        base & (-WIDTH << shift),
        bit(base, shift) | bit(leaf.base, shift),
        shift,
        size() + leaf.size(),
        base < leaf.base ? new EntryNode[] {this, leaf} : new EntryNode[] {leaf, this});
  }

  private static int bit(int label, int shift) {
    return 1 << ((label >>> shift) & (WIDTH - 1));
  }

  private static int lowBits(int count) {
    return (int) ((1L << count) - 1);
  }

  /** The entries of up to 32 neighbouring labels. */
  static final class Leaf extends EntryNode {
    final @Nullable Object[] keys;
    final @Nullable Object[] values;

    private Leaf(int base, int bitmap, @Nullable Object[] keys, @Nullable Object[] values) {
      super(base, bitmap);
      this.keys = keys;
      this.values = values;
    }

    static Leaf empty(int base) {
      return new Leaf(base, 0, Slots.NONE, Slots.NONE);
    }

    static Leaf of(
        @Nullable Object[] keys, @Nullable Object[] values, int from, int to, int first) {
      return new Leaf(
          first + from,
          lowBits(to - from),
          Slots.range(keys, from, to),
          Slots.range(values, from, to));
    }

    @Override
    int size() {
      return keys.length;
    }

    @Override
    boolean covers(int label) {
      return (label & -WIDTH) == base;
    }

    boolean has(int label) {
      return (bitmap & bit(label, 0)) != 0;
    }

    int indexOf(int label) {
      return Integer.bitCount(bitmap & (bit(label, 0) - 1));
    }

    /** Gives the label after the highest in use. It is negative if there is no such number. */
    int nextLabel() {
      return base + WIDTH - Integer.numberOfLeadingZeros(bitmap);
    }

    Leaf replacing(int label, @Nullable Object value) {
      return new Leaf(base, bitmap, keys, Slots.replace(values, indexOf(label), value));
    }

    Leaf plus(int label, @Nullable Object key, @Nullable Object value) {
      int index = indexOf(label);
      int more = bitmap | bit(label, 0);
      return index == keys.length
          ? new Leaf(base, more, Slots.append(keys, key), Slots.append(values, value))
          : new Leaf(
              base, more, Slots.insert(keys, index, key), Slots.insert(values, index, value));
    }

    Leaf minus(int label) {
      int index = indexOf(label);
      return new Leaf(
          base, bitmap & ~bit(label, 0), Slots.remove(keys, index), Slots.remove(values, index));
    }

    @Override
    EntryNode with(Leaf leaf) {
      return leaf.base == base || bitmap == 0 ? leaf : beside(leaf);
    }

    @Override
    Leaf withValues(@Nullable Object[] source, int from) {
      @Nullable Object[] others = Slots.refilled(values, source, from);
      return others == values ? this : new Leaf(base, bitmap, keys, others);
    }
  }

  /** Two or more nodes, told apart by the five bits of a label from {@link #shift} up. */
  static final class Branch extends EntryNode {
    final int shift;
    final EntryNode[] children;
    private final int size;

    private Branch(int base, int bitmap, int shift, int size, EntryNode[] children) {
      super(base, bitmap);
      this.shift = shift;
      this.size = size;
      this.children = children;
    }

    @Override
    int size() {
      return size;
    }

    @Override
    boolean covers(int label) {
      return (label & (-WIDTH << shift)) == base;
    }

    /** Whether there is a child on the way to a label. */
    boolean has(int label) {
      return covers(label) && (bitmap & bit(label, shift)) != 0;
    }

    int indexOf(int label) {
      return Integer.bitCount(bitmap & (bit(label, shift) - 1));
    }

    @Override
    EntryNode with(Leaf leaf) {
      if (!covers(leaf.base)) {
        return beside(leaf);
      }
      int bit = bit(leaf.base, shift);
      int index = indexOf(leaf.base);
      if ((bitmap & bit) == 0) {
        EntryNode[] more = Arrays.copyOf(children, children.length + 1);
        System.arraycopy(children, index, more, index + 1, children.length - index);
        more[index] = leaf;
        return new Branch(base, bitmap | bit, shift, size + leaf.size(), more);
      }
      EntryNode child = children[index].with(leaf);
      int newSize = size - children[index].size() + child.size();
      if (child.bitmap != 0) {
        return withChild(index, child, newSize);
      } else if (children.length == 2) {
        return children[1 - index];
      }
      EntryNode[] fewer = Arrays.copyOf(children, children.length - 1);
      System.arraycopy(children, index + 1, fewer, index, fewer.length - index);
      return new Branch(base, bitmap & ~bit, shift, newSize, fewer);
    }

    @Override
    Branch withValues(@Nullable Object[] source, int from) {
      EntryNode[] others = new EntryNode[children.length];
      int next = from;
      for (int i = 0; i < others.length; i++) {
        others[i] = children[i].withValues(source, next);
        next += children[i].size();
      }
      return Arrays.equals(others, children) ? this : new Branch(base, bitmap, shift, size, others);
    }

    private Branch withChild(int index, EntryNode child, int newSize) {
      EntryNode[] copy = new EntryNode[children.length];
      System.arraycopy(children, 0, copy, 0, copy.length);
      copy[index] = child;
      return new Branch(base, bitmap, shift, newSize, copy);
    }
  }
}

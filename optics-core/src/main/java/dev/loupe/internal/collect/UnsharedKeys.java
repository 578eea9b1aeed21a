package dev.loupe.internal.collect;

import dev.loupe.internal.collect.EntryNode.Branch;
import dev.loupe.internal.collect.EntryNode.Leaf;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the entries of one {@link TrieMap} for which another lacks the identical key and value
 * under the same label. It does not enter a node that both have.
 */
final class UnsharedKeys {
  private final TrieMap<?, ?> other;
  private final List<@Nullable Object> found = new ArrayList<>();

  private UnsharedKeys(TrieMap<?, ?> other) {
    this.other = other;
  }

  static @Nullable Object[] of(TrieMap<?, ?> map, TrieMap<?, ?> other) {
    UnsharedKeys search = new UnsharedKeys(other);
    search.compare(map.root, other.root);
    search.compare(map.tail, other.tail);
    return search.found.toArray();
  }

  /** If the other map's trie has {@code mine}, it is in {@code theirs}. */
  private void compare(EntryNode mine, EntryNode theirs) {
    if (mine == theirs) {
      return;
    } else if (mine instanceof Leaf leaf) {
      compareLeaves(
          leaf, leaf.base == other.tail.base ? other.tail : other.root.leafAround(leaf.base));
      return;
    }
    Branch branch = (Branch) mine;
    if (theirs instanceof Branch above && above.shift > branch.shift && above.has(branch.base)) {
      compare(branch, above.children[above.indexOf(branch.base)]);
    } else if (theirs instanceof Branch twin
        && twin.shift == branch.shift
        && twin.base == branch.base) {
      compareTwins(branch, twin);
    } else {
      for (EntryNode child : branch.children) {
        compare(child, theirs);
      }
    }
  }

  private void compareTwins(Branch mine, Branch theirs) {
    for (int i = 0; i < mine.children.length; i++) {
      EntryNode child = mine.children[i];
      int index = mine.bitmap == theirs.bitmap ? i : theirs.indexOf(child.base);
      EntryNode counterpart = theirs.children[Math.min(index, theirs.children.length - 1)];
      if (child != counterpart) {
        compare(child, counterpart);
      }
    }
  }

  private void compareLeaves(Leaf mine, Leaf theirs) {
    int i = 0;
    for (int rest = mine.bitmap; rest != 0; rest &= rest - 1, i++) {
      int label = mine.base + Integer.numberOfTrailingZeros(rest);
      int index = theirs.indexOf(label);
      if (!theirs.has(label)
          || theirs.keys[index] != mine.keys[i]
          || theirs.values[index] != mine.values[i]) {
        found.add(mine.keys[i]);
      }
    }
  }
}

package dev.loupe.internal.collect;

import dev.loupe.internal.collect.EntryNode.Leaf;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Goes through a {@link TrieMap} in order, and gives what a function makes of each entry. */
final class TrieIterator<T> implements Iterator<T> {
  private final TrieMap<?, ?> map;
  private final BiFunction<@Nullable Object, @Nullable Object, T> part;
  private Leaf leaf;
  private int inLeaf;
  private int left;

  TrieIterator(TrieMap<?, ?> map, BiFunction<@Nullable Object, @Nullable Object, T> part) {
    this.map = map;
    this.part = part;
    this.leaf = map.root.firstLeaf();
    this.left = map.size();
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public T next() {
    if (left == 0) {
      throw new NoSuchElementException();
    } else if (inLeaf == leaf.size()) {
      leaf = map.root.leafAfter(leaf, map.tail);
      inLeaf = 0;
    }
    left--;
    return part.apply(leaf.keys[inLeaf], leaf.values[inLeaf++]);
  }
}

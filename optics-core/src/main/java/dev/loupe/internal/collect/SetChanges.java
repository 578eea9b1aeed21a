package dev.loupe.internal.collect;

import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes a large {@link FrozenSet} by position, without refilling it.
 *
 * <p>A new element takes the label of the one that it replaces, and so its place. But there may be
 * no free label between two neighbours. So for an insertion before the end, all elements in front
 * of it are taken out and put back under lower labels.
 */
final class SetChanges<E> {
  private record Placed(int label, @Nullable Object element) {}

  private final TrieMap<E, @Nullable Object> original;
  private final List<Placed> placed = new ArrayList<>();
  private TrieMap<E, @Nullable Object> result;

  private SetChanges(TrieMap<E, @Nullable Object> original) {
    this.original = original;
    this.result = original;
  }

  /** Gives null if the set must be refilled, or if that is quicker. */
  static <E> @Nullable TrieMap<E, @Nullable Object> apply(
      TrieMap<E, @Nullable Object> set, List<Change> changes) {
    int inFront = 0;
    int beforeEnd = 0;
    for (; beforeEnd < changes.size() && changes.get(beforeEnd).index() < set.size(); beforeEnd++) {
      if (changes.get(beforeEnd).action() == Change.Action.INSERT) {
        inFront = beforeEnd + 1;
      }
    }
    int reached = inFront == 0 ? 0 : changes.get(inFront - 1).index();
    if (changes.size() + reached > set.size() / TrieChanges.WRITE_COST) {
      return null;
    }
    // All old elements leave first, since a new one may equal one that a later change replaces.
    SetChanges<E> edit = new SetChanges<>(set);
    boolean possible =
        (inFront == 0 || edit.takeOutFront(reached, changes.subList(0, inFront)))
            && edit.takeOutChanged(changes.subList(inFront, beforeEnd));
    return possible ? edit.putIn(changes.subList(beforeEnd, changes.size())) : null;
  }

  private boolean takeOutFront(int length, List<Change> changes) {
    List<@Nullable Object> front = new ArrayList<>();
    for (int position = 0; position < length; position++) {
      if (takeOut(position) < 0) {
        return false;
      }
      front.add(original.keyAt(position));
    }
    List<@Nullable Object> changed = Change.applyTo(front, changes);
    int first = labelAt(length) - changed.size();
    for (int i = 0; i < changed.size(); i++) {
      placed.add(new Placed(first + i, changed.get(i)));
    }
    return first >= 0;
  }

  private boolean takeOutChanged(List<Change> changes) {
    for (Change change : changes) {
      int label = takeOut(change.index());
      if (label < 0) {
        return false;
      } else if (change.action() == Change.Action.PUT) {
        placed.add(new Placed(label, change.value()));
      }
    }
    return true;
  }

  private TrieMap<E, @Nullable Object> putIn(List<Change> appended) {
    for (Placed next : placed) {
      long equal = result.slotOf(next.element());
      if (equal < 0 || equal > next.label()) {
        result = result.minus(next.element()).plusAt(next.label(), next.element(), null);
      }
    }
    for (Change change : appended) {
      result = result.plus(Values.cast(change.value()), null);
    }
    return result;
  }

  private int takeOut(int position) {
    result = result.minus(original.keyAt(position));
    return labelAt(position);
  }

  /** Gives -1 for a mutable element that no longer has the hash under which it was filed. */
  private int labelAt(int position) {
    Object element = original.keyAt(position);
    int label = (int) original.slotOf(element);
    return label >= 0 && original.keyOf(label) == element ? label : -1;
  }
}

package dev.loupe.internal.patch;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.Deep;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.patch.Operation.Place;
import dev.loupe.internal.patch.Operation.Verb;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Tells whether a container can hold the content of one of another class or order. A patch changes
 * the old container, and an {@code int[]} takes no text, a {@code ConcurrentHashMap} no null, and a
 * case-insensitive map no second spelling of a key. Only trying tells that for every class.
 */
final class Capacity {
  private Capacity() {}

  static boolean takes(Layout left, Object a, Layout right, Object b, List<Difference> children) {
    if (children.isEmpty()
        || left.traits.holdsAnything()
        || (left.kind == Kind.RECORD)
        || (left == right
            && Objects.equals(left.comparator(a), right.comparator(b))
            && !mayHideOrder(left, a, children))) {
      return true;
    }
    List<Operation> trial = new ArrayList<>();
    for (Difference child : children) {
      Place place = new Place("", List.of(child.key()), null, true);
      trial.add(new Operation(child.verb(), place, null, child.after()));
    }
    try {
      return Deep.equal(new Patcher(a).applyAll(trial), b);
    } catch (IllegalArgumentException | ClassCastException | NullPointerException rejected) {
      return false;
    }
  }

  /**
   * Whether a map already answers to a key that it does not list, as a view of a sorted one may.
   */
  private static boolean mayHideOrder(Layout layout, Object map, List<Difference> children) {
    return layout.kind == Kind.MAP
        && children.stream()
            .anyMatch(child -> child.verb() == Verb.ADD && layout.get(map, child.key()) != ABSENT);
  }
}

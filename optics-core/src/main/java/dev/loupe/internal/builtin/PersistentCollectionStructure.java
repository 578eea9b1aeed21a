package dev.loupe.internal.builtin;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.AmortizedPQueue;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePBag;
import org.pcollections.MapPSet;
import org.pcollections.OrderedPSet;
import org.pcollections.PCollection;
import org.pcollections.PQueue;
import org.pcollections.PStack;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** Any {@link PCollection}, updated with its own methods. */
final class PersistentCollectionStructure extends CollectionStructure {
  PersistentCollectionStructure(Class<?> type) {
    super(type);
  }

  @Override
  public Collection<Object> put(
      Collection<Object> elements, @Nullable Object key, @Nullable Object value) {
    return elements instanceof PVector<Object> vector
        ? vector.with((Integer) requireNonNull(key), value)
        : super.put(elements, key, value);
  }

  @Override
  public Collection<Object> rebuild(Collection<Object> elements, List<Change> changes) {
    if (elements instanceof PVector<Object> vector) {
      return apply(vector, changes);
    } else if (elements instanceof PStack<Object> stack) {
      return apply(stack, changes);
    }
    try {
      return apply((PCollection<Object>) elements, changes);
    } catch (ClassCastException | NullPointerException e) {
      throw Rejections.rejected(e, elements, changes.stream().anyMatch(c -> c.value() == null));
    }
  }

  @Override
  public @Nullable Collection<Object> create(List<Change> children) {
    return Stream.<Collection<?>>of(
            Persistent.emptyVector(),
            Persistent.set(List.of()),
            MapPSet.from(Persistent.<Object, Object>emptyMap()),
            SortedContainers.set(Comparator.naturalOrder()),
            TreePVector.empty(),
            OrderedPSet.empty(),
            ConsPStack.empty(),
            AmortizedPQueue.empty(),
            HashTreePBag.empty())
        .filter(type::isInstance)
        .findFirst()
        .<Collection<Object>>map(Values::cast)
        .map(empty -> children.isEmpty() ? empty : rebuild(empty, children))
        .orElse(null);
  }

  static PVector<Object> apply(PVector<Object> vector, List<Change> changes) {
    PVector<Object> result = vector;
    for (int i = changes.size() - 1; i >= 0; i--) {
      Change change = changes.get(i);
      result =
          switch (change.action()) {
            case PUT -> result.with(change.index(), change.value());
            case INSERT -> result.plus(change.index(), change.value());
            case REMOVE -> result.minus(change.index());
          };
    }
    return result;
  }

  /** Rebuilds the cells up to the last change, once, and shares the rest. */
  private static PStack<Object> apply(PStack<Object> stack, List<Change> changes) {
    Change last = changes.get(changes.size() - 1);
    int touched = last.action() == Change.Action.INSERT ? last.index() : last.index() + 1;
    List<Object> front = new ArrayList<>();
    PStack<Object> result = stack;
    for (int i = 0; i < touched; i++) {
      front.add(result.get(0));
      result = result.subList(1);
    }
    List<Object> changed = Change.applyTo(front, changes);
    for (int i = changed.size() - 1; i >= 0; i--) {
      result = result.plus(changed.get(i));
    }
    return result;
  }

  /** Sets, bags and queues add only at the end, so any other change refills them to keep order. */
  private static PCollection<Object> apply(PCollection<Object> elements, List<Change> changes) {
    if (changes.get(0).index() == elements.size()) {
      return elements.plusAll(changes.stream().map(Change::value).toList());
    }
    Object[] before = elements.toArray();
    if (elements instanceof PQueue<Object> queue) {
      PQueue<Object> empty = queue;
      while (!empty.isEmpty()) {
        empty = empty.minus();
      }
      return empty.plusAll(Change.applyTo(elements, changes));
    } else if (changes.stream().allMatch(change -> change.action() == Change.Action.REMOVE)) {
      PCollection<Object> rest = elements;
      for (Change change : changes) {
        rest = rest.minus(before[change.index()]);
      }
      return rest;
    }
    return elements.minusAll(elements).plusAll(Change.applyTo(elements, changes));
  }
}

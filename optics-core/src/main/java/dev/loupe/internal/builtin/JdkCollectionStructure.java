package dev.loupe.internal.builtin;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Change;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePSet;

/**
 * Any other {@link Collection}: copied to its own class, or made persistent if callers cannot name
 * that.
 */
final class JdkCollectionStructure extends CollectionStructure implements Refillable, Substituting {
  private final Copier copier;

  JdkCollectionStructure(Class<?> type) {
    super(type);
    this.copier = new Copier(type);
  }

  @Override
  public @Nullable Obstacle obstacle(Object container) {
    return copier.isAnonymous() ? Obstacle.of("it has no public clone() or constructor") : null;
  }

  @Override
  public Collection<Object> rebuild(Collection<Object> elements, List<Change> changes) {
    return refill(elements, Change.applyTo(elements, changes).toArray());
  }

  @Override
  public Collection<Object> refill(Object container, @Nullable Object[] elements) {
    if (type == ArrayList.class) {
      return arrayList(elements);
    } else if (!copier.isAnonymous()
        && !(container instanceof BlockingQueue<?> queue && isBounded(queue))) {
      return fill(Values.cast(copier.copy(container)), Arrays.asList(elements));
    } else if (container instanceof Queue<?>) {
      throw new Refusal(
          "found "
              + Values.nameOf(type)
              + ", which Loupe cannot copy. Use an ArrayDeque or a list.");
    }
    return persistent(comparator(Values.cast(container)), elements);
  }

  @Override
  public @Nullable Collection<Object> create(List<Change> children) {
    List<Object> elements = Change.applyTo(List.of(), children);
    if (type.isAssignableFrom(PVector.class) || type == Set.class) {
      return persistent(null, elements.toArray());
    } else if (type.isAssignableFrom(TreePSet.class)) {
      return persistent(Comparator.naturalOrder(), elements.toArray());
    } else if (type == EnumSet.class && !elements.isEmpty() && !elements.contains(null)) {
      return enumSet(elements);
    }
    Object empty = copier.empty(ArrayDeque::new, LinkedHashSet::new);
    return empty == null ? null : fill(Values.cast(empty), elements);
  }

  private Collection<Object> persistent(
      @Nullable Comparator<?> order, @Nullable Object[] elements) {
    if (order != null) {
      TreeSet<Object> sorted = new TreeSet<>(Values.<Comparator<Object>>cast(order));
      return Sorting.set(order).plusAll(fill(sorted, Arrays.asList(elements)));
    }
    return Set.class.isAssignableFrom(type)
        ? Persistent.set(Arrays.asList(elements))
        : Persistent.vector(elements);
  }

  /** An {@code ArrayList} copies the array that it is given, so the view need not copy it too. */
  private static Collection<Object> arrayList(@Nullable Object[] elements) {
    return new ArrayList<>(
        new AbstractList<@Nullable Object>() {
          @Override
          public @Nullable Object get(int index) {
            return elements[index];
          }

          @Override
          public int size() {
            return elements.length;
          }

          @Override
          public @Nullable Object[] toArray() {
            return elements;
          }
        });
  }

  private static boolean isBounded(BlockingQueue<?> queue) {
    return queue.remainingCapacity() < Integer.MAX_VALUE - queue.size();
  }

  private static <E extends Enum<E>> Collection<Object> enumSet(List<Object> elements) {
    return Values.cast(EnumSet.copyOf(Values.<List<E>>cast(elements)));
  }

  private static Collection<Object> fill(Collection<Object> copy, List<Object> elements) {
    try {
      copy.clear();
      copy.addAll(elements);
      return copy;
    } catch (ClassCastException | NullPointerException e) {
      throw Sorting.rejected(e, copy, elements.contains(null));
    }
  }
}

package dev.loupe.internal.builtin;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.optic.OpticException;
import dev.loupe.structure.Change;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePSet;

/** Any other {@link Collection}: copied to its own class, or else made persistent. */
final class JdkCollectionStructure extends CollectionStructure implements Refillable, Substituting {
  private final ContainerCopier copier;

  JdkCollectionStructure(Class<?> type) {
    super(type);
    this.copier = new ContainerCopier(type);
  }

  @Override
  public @Nullable Obstacle obstacle(Object container, Object changed) {
    return copier.obstacle(container, changed);
  }

  @Override
  public Collection<Object> rebuild(Collection<Object> elements, List<Change> changes) {
    if (changes.size() == 1 && changes.get(0).action() == Change.Action.PUT) {
      @Nullable Object[] copy = elements.toArray(new Object[0]);
      copy[changes.get(0).index()] = changes.get(0).value();
      return refill(elements, copy);
    }
    return refill(elements, Change.applyTo(elements, changes).toArray());
  }

  @Override
  public Collection<Object> refill(Object container, @Nullable Object[] elements) {
    if (type == ArrayList.class) {
      return arrayList(elements);
    } else if (container instanceof BlockingQueue<?> && copier.facts.isStandard) {
      int capacity = Containers.capacity(container);
      if (capacity < Integer.MAX_VALUE) {
        return bounded(capacity, elements);
      }
    }
    return Values.cast(
        copier.write(
            container,
            copy -> changed(container, Values.cast(copy), elements),
            () -> substitute(Values.cast(container), elements)));
  }

  private Collection<Object> changed(
      Object original, Collection<Object> copy, @Nullable Object[] elements) {
    requireRoom(Containers.capacity(copy), elements);
    if (copier.facts.overrides.isEmpty()) {
      return fill(copy, Arrays.asList(elements));
    }
    try {
      return ElementEdits.apply(copy, elements)
          ? copy
          : Values.cast(copier.refilled(original, elements));
    } catch (Obstacle obstacle) {
      throw obstacle.refusal(type, "Use Deep.freeze first.");
    } catch (ClassCastException | NullPointerException e) {
      throw Rejections.rejected(e, copy, Arrays.asList(elements).contains(null));
    }
  }

  /** The copy constructors drop the bound, and nothing tells whether any other queue is fair. */
  private Collection<Object> bounded(int capacity, @Nullable Object[] elements) {
    if (type != LinkedBlockingQueue.class && type != LinkedBlockingDeque.class) {
      throw uncopyableQueue();
    }
    requireRoom(capacity, elements);
    return fill(
        type == LinkedBlockingQueue.class
            ? new LinkedBlockingQueue<>(capacity)
            : new LinkedBlockingDeque<>(capacity),
        Arrays.asList(elements));
  }

  private static void requireRoom(int capacity, @Nullable Object[] elements) {
    if (elements.length > capacity) {
      throw new Refusal(
          OpticException.Kind.LIMIT,
          "the queue is full. Delete an element, or use a larger queue.");
    }
  }

  private Collection<Object> substitute(Collection<Object> original, @Nullable Object[] elements) {
    if (original instanceof Queue<?> && !(original instanceof List<?>)) {
      // A list would not say which element comes out next, or how many there may be.
      throw uncopyableQueue();
    }
    Comparator<?> order = comparator(original);
    Collection<Object> result = persistent(order, elements);
    if (order == null && result.size() < elements.length) {
      requireEquality(original, elements);
    }
    return result;
  }

  /** A view may hide a set that tells equal elements apart, which a persistent set would merge. */
  private static void requireEquality(Collection<Object> original, @Nullable Object[] elements) {
    Set<@Nullable Object> distinct = new HashSet<>(original);
    long merged =
        Arrays.stream(elements).filter(e -> distinct.contains(e) && !original.contains(e)).count();
    Rejections.requireSize(distinct.size(), original.size() + (int) merged);
  }

  private Refusal uncopyableQueue() {
    return new Refusal(
        OpticException.Kind.UNSUPPORTED,
        "found "
            + type.getName()
            + ", which Loupe cannot copy with its order and bound. Use an ArrayDeque or a list.");
  }

  @Override
  public @Nullable Collection<Object> create(List<Change> children) {
    List<Object> elements = Change.applyTo(List.of(), children);
    if (type.isAssignableFrom(PVector.class) || type == Set.class) {
      return persistent(null, elements.toArray());
    } else if (SortedSet.class.isAssignableFrom(type) && type.isAssignableFrom(TreePSet.class)) {
      return persistent(Comparator.naturalOrder(), elements.toArray());
    } else if (type == EnumSet.class && !elements.isEmpty() && !elements.contains(null)) {
      return enumSet(elements);
    }
    return Values.cast(
        copier.create(
            elements.isEmpty(),
            made -> fillNew(made, elements),
            ArrayDeque::new,
            LinkedHashSet::new));
  }

  private static void fillNew(Object made, List<Object> elements) {
    try {
      Containers.replaceAll(made, elements.toArray());
    } catch (ClassCastException | NullPointerException e) {
      throw Rejections.rejected(e, made, elements.contains(null));
    }
  }

  private Collection<Object> persistent(
      @Nullable Comparator<?> order, @Nullable Object[] elements) {
    if (order != null) {
      TreeSet<Object> sorted = new TreeSet<>(Values.<Comparator<Object>>cast(order));
      return SortedContainers.set(order).plusAll(fill(sorted, Arrays.asList(elements)));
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

  private static <E extends Enum<E>> Collection<Object> enumSet(List<Object> elements) {
    return Values.cast(EnumSet.copyOf(Values.<List<E>>cast(elements)));
  }

  private static Collection<Object> fill(Collection<Object> copy, List<Object> elements) {
    try {
      copy.clear();
      copy.addAll(elements);
      return copy;
    } catch (ClassCastException | NullPointerException e) {
      throw Rejections.rejected(e, copy, elements.contains(null));
    }
  }
}

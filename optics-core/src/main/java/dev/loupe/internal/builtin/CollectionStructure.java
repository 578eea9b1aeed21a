package dev.loupe.internal.builtin;

import static java.util.Objects.requireNonNull;

import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.PBag;

/** Reads any {@link Collection}. Subclasses know how to rebuild one. */
abstract class CollectionStructure implements Structure<Collection<Object>> {
  final Class<?> type;

  CollectionStructure(Class<?> type) {
    this.type = type;
  }

  @Override
  public final Kind kind() {
    boolean unordered =
        Stream.<Class<?>>of(
                Set.class,
                PBag.class,
                PriorityQueue.class,
                java.util.concurrent.PriorityBlockingQueue.class)
            .anyMatch(kind -> kind.isAssignableFrom(type));
    return unordered ? Kind.SET : Kind.LIST;
  }

  @Override
  public final Collection<?> values(Collection<Object> elements) {
    return elements;
  }

  @Override
  public @Nullable Object get(Collection<Object> elements, @Nullable Object key, Object absent) {
    int index = (Integer) requireNonNull(key);
    return elements instanceof List<Object> list ? list.get(index) : elements.toArray()[index];
  }

  @Override
  public boolean visitChildren(
      Collection<Object> elements, BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    int position = 0;
    for (Object element : Locking.readable(elements, elements)) {
      if (!visitor.test(position++, element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final @Nullable Comparator<?> comparator(Collection<Object> elements) {
    return elements instanceof SortedSet<?> sorted
        ? SortedContainers.orNatural(sorted.comparator())
        : null;
  }
}

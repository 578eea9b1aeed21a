package dev.loupe.immutables;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMultiset;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Sets;
import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of Guava's immutable lists, sets or multisets. */
final class GuavaCollectionStructure implements Structure<ImmutableCollection<Object>> {
  private final Class<?> type;

  private GuavaCollectionStructure(Class<?> type) {
    this.type = type;
  }

  static Structure<?> of(Class<?> type) {
    return new GuavaCollectionStructure(type);
  }

  @Override
  public Kind kind() {
    return is(ImmutableSet.class) || is(ImmutableMultiset.class) ? Kind.SET : Kind.LIST;
  }

  @Override
  public Collection<?> values(ImmutableCollection<Object> elements) {
    return elements;
  }

  @Override
  public Object get(ImmutableCollection<Object> elements, @Nullable Object key, Object absent) {
    return elements.asList().get((Integer) requireNonNull(key));
  }

  @Override
  public @Nullable Comparator<?> comparator(ImmutableCollection<Object> elements) {
    if (elements instanceof ImmutableSortedMultiset<?> sorted) {
      return sorted.comparator();
    }
    return elements instanceof ImmutableSortedSet<?> sorted ? sorted.comparator() : null;
  }

  @Override
  public ImmutableCollection<Object> rebuild(
      ImmutableCollection<Object> elements, List<Change> changes) {
    return copyOf(Change.applyTo(elements, changes), comparator(elements));
  }

  @Override
  public @Nullable ImmutableCollection<Object> create(List<Change> children) {
    boolean sorted = is(ImmutableSortedSet.class) || is(ImmutableSortedMultiset.class);
    ImmutableCollection<Object> created =
        copyOf(Change.applyTo(List.of(), children), sorted ? Comparator.naturalOrder() : null);
    return Guavas.fits(created, type) ? created : null;
  }

  private ImmutableCollection<Object> copyOf(
      List<@Nullable Object> given, @Nullable Comparator<?> order) {
    if (given.contains(null)) {
      throw Guavas.cannotHoldNull(type);
    }
    List<Object> elements = Values.cast(given);
    if (order != null) {
      return sorted(elements, Values.cast(order));
    } else if (is(ImmutableMultiset.class)) {
      return ImmutableMultiset.copyOf(elements);
    } else if (Guavas.keepsEnumOrder(type, elements)) {
      return enumSet(elements);
    }
    return is(ImmutableSet.class) ? ImmutableSet.copyOf(elements) : ImmutableList.copyOf(elements);
  }

  private ImmutableCollection<Object> sorted(List<Object> elements, Comparator<Object> order) {
    try {
      return is(ImmutableMultiset.class)
          ? ImmutableSortedMultiset.copyOf(order, elements)
          : ImmutableSortedSet.copyOf(order, elements);
    } catch (ClassCastException e) {
      throw Guavas.cannotCompare(type);
    }
  }

  private static <E extends Enum<E>> ImmutableCollection<Object> enumSet(List<Object> elements) {
    return Values.cast(Sets.immutableEnumSet(Values.<List<E>>cast(elements)));
  }

  private boolean is(Class<?> kind) {
    return kind.isAssignableFrom(type);
  }
}

package dev.loupe.structure;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads and rebuilds one level of one kind of container.
 *
 * <p>A map implements {@link #kind}, {@link #keys}, {@link #get} and {@link #rebuild}. A list, a
 * set or an optional implements {@link #values} in place of {@code keys}, and a record {@link
 * #components}. A {@link StructureProvider} tells Loupe which classes the structure is for.
 *
 * <p>A structure is thread-safe and never changes the container that it is given. Loupe itself
 * converts keys, checks declared types and skips writes that change nothing.
 *
 * @param <C> the container type
 */
public interface Structure<C> {
  /** How the children of a container are addressed. */
  enum Kind {
    /** By any key. */
    MAP,
    /** By {@code Integer} position. */
    LIST,
    /** By {@code Integer} position in {@link Structure#values}. No path can name one element. */
    SET,
    /** By the name of one of the fixed {@link Structure#components}. */
    RECORD,
    /** At most one child, under the key {@code 0}. A path looks through it. */
    OPTIONAL
  }

  /**
   * Tells how children are addressed.
   *
   * @return the same kind on every call
   */
  Kind kind();

  /**
   * Reads one child. A position is always in range, except on an empty optional. A map key may be
   * null or of any type.
   *
   * @param container the container to read
   * @param key the child's key, position or name
   * @param absent what to return when there is no such child
   * @return the child, or {@code absent}
   */
  @Nullable Object get(C container, @Nullable Object key, Object absent);

  /**
   * Makes a container of the same kind with some children replaced, added or removed. For a list or
   * a set, {@link Change#applyTo} gives the new elements. To refuse a change, throw a {@link
   * #refusal}.
   *
   * @param container the container to start from
   * @param changes one or more changes, ordered as {@link Change} describes
   * @return the new container
   */
  C rebuild(C container, List<Change> changes);

  /**
   * Lists the keys of a map, or the component names of a record.
   *
   * @param container the container to read
   * @return the keys, in order
   */
  default Collection<?> keys(C container) {
    if (kind() != Kind.RECORD) {
      throw new Refusal(
          OpticException.Kind.UNSUPPORTED,
          getClass().getName() + " lists no children. Implement keys() or values().");
    }
    return components().stream().map(Component::name).toList();
  }

  /**
   * Lists the children.
   *
   * @param container the container to read
   * @return the children, in the order of {@link #keys} for a map or a record
   */
  default Collection<?> values(C container) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Object key : keys(container)) {
      values.add(get(container, key, this));
    }
    return values;
  }

  /**
   * Gives each child with its key, position or name, in order and in one pass, until the visitor
   * returns false. Override it where the container has a quicker way than {@link #keys} with {@link
   * #get}, or than {@link #values}.
   *
   * @param container the container to read
   * @param visitor takes a key and its child, and tells whether to go on
   * @return false if the visitor stopped the visit
   */
  default boolean visitChildren(
      C container, BiPredicate<@Nullable Object, @Nullable Object> visitor) {
    if (kind() == Kind.MAP || kind() == Kind.RECORD) {
      for (Object key : keys(container)) {
        // A map that another thread changes may have lost the key by now.
        Object child = get(container, key, Values.ABSENT);
        if (child != Values.ABSENT && !visitor.test(key, child)) {
          return false;
        }
      }
      return true;
    }
    int position = 0;
    for (Object child : values(container)) {
      if (!visitor.test(position++, child)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Describes what can be written in a record. A name that {@link #get} answers and that is not
   * listed here is read-only. An optional may list one component to fix the type of its child.
   *
   * @return the components, in order
   */
  default List<Component> components() {
    return List.of();
  }

  /**
   * Tells whether two containers with equal children can still differ. Loupe then compares them by
   * their own {@code equals}, and a patch replaces one whole.
   *
   * @return the same answer on every call
   */
  default boolean hidesState() {
    return false;
  }

  /**
   * Does what {@link #rebuild} does for one {@link Change#put}. Override it only for speed.
   *
   * @param container the container to start from
   * @param key the child's key, position or name
   * @param value the new child
   * @return the new container
   */
  default C put(C container, @Nullable Object key, @Nullable Object value) {
    return rebuild(container, List.of(Change.put(key, value)));
  }

  /**
   * Makes a container from nothing, so that a plain map or list can fill a component that is
   * declared as this type, and a path can create a missing one.
   *
   * @param children the changes to an empty container; for a record, the components that were given
   * @return the container, or null if this structure cannot make one
   */
  default @Nullable C create(List<Change> children) {
    return null;
  }

  /**
   * Gives the order of a sorted map or set.
   *
   * @param container the container to read
   * @return its comparator, {@link Comparator#naturalOrder} included, or null if it is not sorted
   */
  default @Nullable Comparator<?> comparator(C container) {
    return null;
  }

  /**
   * Gives the class of a map's keys, to which path segments are converted.
   *
   * @param container the map to read
   * @return the class, by default that of the first key, or null if it is not known
   */
  default @Nullable Class<?> keyType(C container) {
    Iterator<?> keys = keys(container).iterator();
    Object first = keys.hasNext() ? keys.next() : null;
    return first == null ? null : Values.classOf(first);
  }

  /**
   * Makes the exception with which a structure refuses a change. Loupe adds the path and the step.
   *
   * @param message the problem and its remedy, with no stored value in it
   * @return the exception to throw
   */
  static OpticException refusal(String message) {
    return new Refusal(OpticException.Kind.OTHER, message);
  }
}

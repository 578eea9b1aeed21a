package dev.loupe.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change to a container's children.
 *
 * <p>Changes to a map or a record apply in order. Changes to a list or a set come in ascending
 * order of position, and every position refers to the container as it was before any of them. So
 * apply them from last to first, or use {@link #applyTo(Collection, List)}.
 *
 * @param action what happens
 * @param key the child's key, position or name
 * @param value the new child, or null for a removal
 */
public record Change(Action action, @Nullable Object key, @Nullable Object value) {
  /** What a change does. */
  public enum Action {
    /** Replaces a child, or adds an entry to a map. */
    PUT,
    /** Adds an element before a position, which may be the size. */
    INSERT,
    /** Removes a child. A record is never asked to. */
    REMOVE
  }

  /**
   * Describes a replaced child or a new map entry.
   *
   * @param key the child's key, position or name
   * @param value the new child
   * @return the change
   */
  public static Change put(@Nullable Object key, @Nullable Object value) {
    return new Change(Action.PUT, key, value);
  }

  /**
   * Describes a new element.
   *
   * @param index the position before which it goes
   * @param value the element
   * @return the change
   */
  public static Change insert(int index, @Nullable Object value) {
    return new Change(Action.INSERT, index, value);
  }

  /**
   * Describes a removed child.
   *
   * @param key the child's key or position
   * @return the change
   */
  public static Change remove(@Nullable Object key) {
    return new Change(Action.REMOVE, key, null);
  }

  /**
   * Gives the key of a change to a list or a set.
   *
   * @return the position
   */
  public int index() {
    return (Integer) requireNonNull(key);
  }

  /**
   * Applies changes to the elements of a list or a set, in one pass.
   *
   * @param elements the elements before the changes, which are only read
   * @param changes the changes, in ascending order
   * @return a new list of the elements after them
   */
  public static List<@Nullable Object> applyTo(Collection<?> elements, List<Change> changes) {
    List<@Nullable Object> before = Arrays.asList(elements.toArray());
    List<@Nullable Object> after = new ArrayList<>(before.size() + changes.size());
    int copied = 0;
    for (Change change : changes) {
      addEach(before.subList(copied, change.index()), after);
      copied = change.action == Action.INSERT ? change.index() : change.index() + 1;
      if (change.action != Action.REMOVE) {
        after.add(change.value);
      }
    }
    addEach(before.subList(copied, before.size()), after);
    return after;
  }

  /** {@code addAll} would copy the part to an array first, through two iterators. */
  private static void addEach(List<@Nullable Object> part, List<@Nullable Object> to) {
    for (int i = 0; i < part.size(); i++) {
      to.add(part.get(i));
    }
  }
}

package dev.loupe.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a record whose components may be unset, as a protobuf message's fields may.
 *
 * <p>An unset component is absent, like a missing key of a map: {@code get} gives {@code absent},
 * {@code keys} leaves it out, and {@code rebuild} is asked to remove one. A path may make such a
 * record where one is missing, since no component has to be given.
 */
public interface SparseRecord {
  /** Gives the record in which nothing is set. Deleting a component leaves what it has there. */
  Object blank();

  /** Gives the name of the component that has this second name, or null. */
  @Nullable String nameFor(String alias);

  /** Lists the components that setting this one unsets. */
  List<String> rivalsOf(String name);

  /** Gives what a component's accessor returns when it holds {@code child}, or is absent. */
  @Nullable Object asAccessorReads(String name, @Nullable Object child);
}

package dev.loupe.immutables.eclipse;

import dev.loupe.internal.library.OptionalType;
import dev.loupe.internal.model.LastResortProvider;
import dev.loupe.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Opens the immutable lists, sets and maps of Eclipse Collections. It links to the library only
 * once it has met one of them.
 */
public final class EclipseProvider implements LastResortProvider {
  private static final String API = "org.eclipse.collections.api.";

  private final OptionalType lists = new OptionalType(API + "list.ImmutableList");
  private final OptionalType sets = new OptionalType(API + "set.ImmutableSet");
  private final OptionalType sortedSets = new OptionalType(API + "set.sorted.ImmutableSortedSet");
  private final OptionalType maps = new OptionalType(API + "map.ImmutableMap");
  private final OptionalType sortedMaps = new OptionalType(API + "map.sorted.ImmutableSortedMap");

  /** For {@link java.util.ServiceLoader}. */
  public EclipseProvider() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    if (lists.covers(type)) {
      return EclipseListStructure.of();
    } else if (sets.covers(type) || sortedSets.covers(type)) {
      return EclipseSetStructure.of(sortedSets.covers(type));
    } else if (maps.covers(type) || sortedMaps.covers(type)) {
      return EclipseMapStructure.of(sortedMaps.covers(type));
    }
    return null;
  }
}

package dev.loupe.immutables;

import dev.loupe.internal.library.OptionalType;
import dev.loupe.internal.model.LastResortProvider;
import dev.loupe.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Opens Guava's immutable collections. It links to Guava only once it has met one of them. */
public final class GuavaProvider implements LastResortProvider {
  private final OptionalType maps = new OptionalType("com.google.common.collect.ImmutableMap");
  private final OptionalType collections =
      new OptionalType("com.google.common.collect.ImmutableCollection");

  /** For {@link java.util.ServiceLoader}. */
  public GuavaProvider() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    if (maps.covers(type)) {
      return GuavaMapStructure.of(type);
    }
    return collections.covers(type) ? GuavaCollectionStructure.of(type) : null;
  }
}

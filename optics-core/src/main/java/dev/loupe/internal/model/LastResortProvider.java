package dev.loupe.internal.model;

import dev.loupe.structure.Structure;
import dev.loupe.structure.StructureProvider;
import org.jspecify.annotations.Nullable;

/**
 * A provider of Loupe's own for other people's classes. It is asked after every other provider, so
 * that a user's structure for the same class wins.
 */
public interface LastResortProvider extends StructureProvider {
  /**
   * Gives a record-like structure for a class that has no other, to serve {@link Layout#entered}
   * alone.
   */
  default @Nullable Structure<?> structureByName(Class<?> type) {
    return null;
  }

  /**
   * Says why it gave no structure for a class, as whole sentences that end with the first remedy,
   * or gives null if it has nothing to say.
   */
  default @Nullable String obstacle(Class<?> type) {
    return null;
  }
}

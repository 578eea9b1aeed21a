package dev.loupe.immutables;

import dev.loupe.internal.model.LastResortProvider;
import dev.loupe.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Opens Guava's immutable collections. It links to Guava only once it has met one of them. */
public final class GuavaProvider implements LastResortProvider {
  /** For {@link java.util.ServiceLoader}. */
  public GuavaProvider() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
      if (isLinkable(parent, "com.google.common.collect.ImmutableMap")) {
        return GuavaMapStructure.of(type);
      } else if (isLinkable(parent, "com.google.common.collect.ImmutableCollection")) {
        return GuavaCollectionStructure.of(type);
      }
    }
    return null;
  }

  /** A Guava that only a younger class loader can see is of no use to this module's code. */
  private static boolean isLinkable(Class<?> type, String name) {
    if (!type.getName().equals(name) || !type.equals(Members.load(name, GuavaProvider.class))) {
      return false;
    }
    // Guava may be on the class path while this module is on the module path.
    GuavaProvider.class.getModule().addReads(type.getModule());
    return true;
  }
}

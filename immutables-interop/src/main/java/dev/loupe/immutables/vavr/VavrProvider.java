package dev.loupe.immutables.vavr;

import dev.loupe.internal.library.OptionalType;
import dev.loupe.internal.model.LastResortProvider;
import dev.loupe.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Opens Vavr's sequences, sets and maps. It links to the library only once it has met one of them.
 */
public final class VavrProvider implements LastResortProvider {
  private final OptionalType sequences = new OptionalType("io.vavr.collection.Seq");
  private final OptionalType sets = new OptionalType("io.vavr.collection.Set");
  private final OptionalType maps = new OptionalType("io.vavr.collection.Map");

  /** For {@link java.util.ServiceLoader}. */
  public VavrProvider() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    if (sequences.covers(type)) {
      return VavrSeqStructure.of(type);
    } else if (sets.covers(type)) {
      return VavrSetStructure.of(type);
    }
    return maps.covers(type) ? VavrMapStructure.of(type) : null;
  }
}

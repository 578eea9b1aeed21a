package dev.loupe.internal.builtin;

import dev.loupe.internal.collect.FrozenMap;
import dev.loupe.internal.collect.FrozenSet;
import dev.loupe.internal.collect.FrozenVector;
import dev.loupe.structure.Structure;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;

/** The one place that decides which built-in structure opens a class. */
public final class BuiltIns {
  private BuiltIns() {}

  public static @Nullable Structure<?> structureOf(Class<?> type) {
    if (FrozenMap.class.isAssignableFrom(type)) {
      return new FrozenMapStructure();
    } else if (FrozenVector.class.isAssignableFrom(type)) {
      return new FrozenVectorStructure();
    } else if (type == FrozenSet.class) {
      return new FrozenSetStructure();
    } else if (type.isRecord()) {
      return new RecordStructure(type);
    } else if (type.isArray()) {
      return new ArrayStructure(type.getComponentType());
    } else if (PMap.class.isAssignableFrom(type)) {
      return new PersistentMapStructure(type);
    } else if (Map.class.isAssignableFrom(type)) {
      return new JdkMapStructure(type);
    } else if (PCollection.class.isAssignableFrom(type)) {
      return new PersistentCollectionStructure(type);
    } else if (Collection.class.isAssignableFrom(type)) {
      return new JdkCollectionStructure(type);
    }
    return OptionalStructure.of(type);
  }
}

package dev.loupe.internal.builtin;

import dev.loupe.internal.collect.CompactMap;
import dev.loupe.internal.collect.CompactVector;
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
    if (type == CompactMap.class) {
      return new CompactMapStructure();
    } else if (type == CompactVector.class) {
      return new CompactVectorStructure();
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

package dev.loupe.internal.builtin;

import dev.loupe.internal.collect.CompactMap;
import dev.loupe.internal.collect.CompactVector;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.structure.Structure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;
import org.pcollections.TreePVector;

/** The one place that decides which built-in structure opens a class. */
public final class BuiltIns {
  private BuiltIns() {}

  /** Whether a class takes any key and any child, and tells keys apart by {@code equals}. */
  public static boolean holdsAnything(Class<?> type) {
    return type == ArrayList.class
        || type == HashMap.class
        || type == LinkedHashMap.class
        || type == TreePVector.class
        || type.getPackageName().equals(Persistent.class.getPackageName());
  }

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

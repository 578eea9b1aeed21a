package dev.loupe.immutables;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.LastResortProvider;
import dev.loupe.structure.Structure;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Opens classes that have getters, and withers or a builder.
 *
 * <p>Immutables, Lombok and AutoValue leave no annotation to read at run time, so a class is known
 * by its members alone. That also serves a hand-written class, and needs none of the three on the
 * class path. The price is that only the usual naming styles are recognised.
 */
public final class ValueClassProvider implements LastResortProvider {
  /** For {@link java.util.ServiceLoader}. */
  public ValueClassProvider() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    if (!isCandidate(type)) {
      return null;
    }
    try {
      Class<?> concrete =
          Modifier.isAbstract(type.getModifiers()) ? Implementations.of(type) : type;
      ValueClass value =
          concrete == null || !isCandidate(concrete) ? null : ValueClass.of(concrete);
      return value == null ? null : new ValueStructure(value, type);
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      // A signature names an optional dependency that is absent. The value is still a good leaf.
      return null;
    }
  }

  @Override
  public String obstacle(Class<?> type) {
    try {
      return Obstacles.of(type);
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      return "Its members name a class that is absent. Add the dependency that has it.";
    }
  }

  private static boolean isCandidate(Class<?> type) {
    return !(Values.isJdk(type)
        || type.isArray()
        || type.isRecord()
        || type.isSynthetic()
        || Enum.class.isAssignableFrom(type)
        || Obstacles.ofKind(type) != null);
  }
}

package dev.loupe.internal.model;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what kind of value was found, for a message, without showing the value. */
public final class Found {
  private Found() {}

  public static String type(@Nullable Object value) {
    if (Values.isNothing(value)) {
      return value == null ? "null" : "no value";
    }
    Class<?> type = Values.classOf(Draft.original(requireNonNull(value)));
    boolean hidden =
        type.getName().startsWith("dev.loupe.internal.")
            || (Values.isJdk(type) && !Modifier.isPublic(type.getModifiers()));
    for (Class<?> kind : List.of(Map.class, List.class, Set.class)) {
      if (hidden && kind.isAssignableFrom(type)) {
        return kind.getSimpleName();
      }
    }
    return Values.nameOf(type);
  }

  /** Whether this leaf may hold data that Loupe cannot see, so that skipping it would mislead. */
  public static boolean isOpaque(@Nullable Object leaf) {
    return leaf != null
        && !Values.isReplaceable(leaf)
        && !(leaf instanceof Enum<?>)
        && !Values.isJdk(leaf.getClass());
  }

  /** Refuses to write inside a value of a class that has no structure. */
  public static Refusal cannotOpen(Class<?> type) {
    String remedy =
        Values.isJdk(type) || type.isEnum()
            ? "Set it whole, or use Optics.lens(getter, setter)."
            : obstacle(type) + " Or write a Structure, or use Optics.lens(getter, setter).";
    return new Refusal(
        UNSUPPORTED, "found " + Values.nameOf(type) + ", which Loupe cannot open. " + remedy);
  }

  private static String obstacle(Class<?> type) {
    if (type.getName().startsWith("tools.jackson.")) {
      return "Add the dependency dev.loupe:jackson-interop.";
    }
    String obstacle = Layout.obstacle(type);
    return obstacle != null
        ? obstacle
        : "Add the dependency dev.loupe:immutables-interop for Immutables, Lombok, AutoValue and"
            + " wither classes.";
  }
}

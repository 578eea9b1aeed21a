package dev.loupe.internal.builtin;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.internal.ClassCache;
import dev.loupe.internal.Values;
import dev.loupe.structure.Structure;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;

/**
 * Decides whether a persistent container may go back to a caller in place of one that could not be
 * copied.
 *
 * <p>A structure does not know the place that it writes to, so it always substitutes. Whoever puts
 * the result back must then check it: against the place's declared type if there is one, and here
 * if there is none, as at the root. There the caller may hold the original by any type that it can
 * name, so the result must be of all those types.
 */
public final class Substitutes {
  private static final ClassCache<List<Class<?>>> NAMEABLE =
      new ClassCache<>(Substitutes::nameableTypes);

  private Substitutes() {}

  /**
   * Gives {@code result}, or the same children in a JDK class that the caller can take, or refuses.
   *
   * @param structure the structure that opens {@code original}
   * @param result what a write made of {@code original}
   */
  public static @Nullable Object forUnknownType(
      Structure<?> structure, Object original, @Nullable Object result) {
    // A substitute is of the original's kind. Anything else is a value that the caller gave.
    boolean persistent =
        original instanceof Map<?, ?>
            ? result instanceof PMap<?, ?>
            : result instanceof PCollection<?>
                && (original instanceof Set<?>) == (result instanceof Set<?>);
    if (result == null || !persistent || !(structure instanceof Substituting substituting)) {
      return result;
    }
    Class<?> type = original.getClass();
    Class<?> needed = missing(type, result);
    Obstacle obstacle =
        needed == null && Values.isJdk(type) ? null : substituting.obstacle(original, result);
    // With no obstacle nothing was substituted, so the result is a value that the caller gave.
    if (obstacle == null || (needed == null && !obstacle.hasOwnState)) {
      return result;
    }
    Object standIn = Values.isJdk(type) ? standIn(original, result) : null;
    if (standIn != null && missing(type, standIn) == null) {
      return standIn;
    }
    Class<?> lost = needed == null ? type : needed;
    throw obstacle.refusal(
        type,
        remedyFor(
            lost,
            "A persistent copy would not be a "
                + lost.getName()
                + ". Use Deep.freeze first, keep it in a component declared as List, Set or Map,"
                + " or write a Structure for it."));
  }

  /**
   * Checks a result that goes where nothing is declared below the root, as in a {@code Map<String,
   * Object>}. Such a value is taken out by a cast, so only a class that a caller can name counts.
   */
  public static void requireInUndeclaredPlace(
      Structure<?> structure, Object original, Object result) {
    for (Class<?> type = original.getClass(); !Values.isJdk(type); type = type.getSuperclass()) {
      if (Modifier.isPublic(type.getModifiers())) {
        Object unused = forUnknownType(structure, original, result);
        return;
      }
    }
  }

  private static @Nullable Class<?> missing(Class<?> original, Object result) {
    for (Class<?> type : NAMEABLE.get(original)) {
      if (!type.isInstance(result)) {
        return type;
      }
    }
    return null;
  }

  /**
   * Serves the JDK's views that promise more than a persistent container does: a {@code
   * SequencedMap}, a {@code ConcurrentNavigableMap}, a reversed {@code LinkedList}.
   */
  @SuppressWarnings("JdkObsolete") // The caller holds a LinkedList.
  private static Object standIn(Object original, Object result) {
    if (result instanceof SortedMap<?, ?> sorted) {
      return new ConcurrentSkipListMap<>(sorted);
    } else if (result instanceof Map<?, ?> map) {
      return new LinkedHashMap<>(map);
    }
    Collection<?> elements = (Collection<?>) result;
    if (original instanceof ConcurrentHashMap.KeySetView<?, ?> view) {
      Object mapped = view.getMappedValue();
      Set<Object> keys = new ConcurrentHashMap<>().keySet(mapped == null ? true : mapped);
      try {
        keys.addAll(elements);
      } catch (NullPointerException e) {
        throw Rejections.rejected(e, keys, true);
      }
      return keys;
    }
    return elements instanceof Set<?> ? new LinkedHashSet<>(elements) : new LinkedList<>(elements);
  }

  /** Guava's immutable collections come here only when the module that opens them is absent. */
  static String remedyFor(Class<?> type, String otherwise) {
    return type.getName().startsWith("com.google.common.collect.Immutable")
        ? "For Guava's immutable collections, add the dependency dev.loupe:immutables-interop."
        : otherwise;
  }

  /** Lists the types by which a caller may hold an instance, the most specific first. */
  private static List<Class<?>> nameableTypes(Class<?> type) {
    return supertypes(type, new LinkedHashSet<>()).stream()
        .filter(Substitutes::isNameable)
        .toList();
  }

  @CanIgnoreReturnValue
  private static Set<Class<?>> supertypes(@Nullable Class<?> type, Set<Class<?>> found) {
    if (type != null && found.add(type)) {
      supertypes(type.getSuperclass(), found);
      for (Class<?> parent : type.getInterfaces()) {
        supertypes(parent, found);
      }
    }
    return found;
  }

  /** Nobody holds a value as an {@code AbstractList}, or by an interface that only marks it. */
  private static boolean isNameable(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())
        || (Values.isJdk(type) && !type.getModule().isExported(type.getPackageName()))) {
      return false;
    } else if (!Values.isJdk(type)) {
      return !type.isInterface() || type.getMethods().length > 0;
    }
    return (Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type))
        && (type.isInterface() || !Modifier.isAbstract(type.getModifiers()));
  }
}

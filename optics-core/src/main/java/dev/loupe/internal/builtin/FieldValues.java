package dev.loupe.internal.builtin;

import dev.loupe.internal.ClassCache;
import dev.loupe.internal.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;

/**
 * Reads and compares what two containers keep in their fields. Whatever cannot be seen, or lies too
 * deep, counts as mutable and as different.
 */
final class FieldValues {
  private static final int DEEPEST = 12;
  private static final List<Class<?>> IMMUTABLE =
      List.of(
          Enum.class,
          Class.class,
          BigDecimal.class,
          BigInteger.class,
          Charset.class,
          Locale.class,
          Path.class,
          Pattern.class,
          URI.class,
          UUID.class,
          Comparator.class,
          PCollection.class,
          PMap.class);

  /** All instance fields of a class, or empty if one is closed. */
  private static final ClassCache<Optional<List<Field>>> FIELDS =
      new ClassCache<>(FieldValues::readableFields);

  /** The pairs that are being compared, so that a cycle ends. */
  private final IdentityHashMap<Object, Object> pairs = new IdentityHashMap<>();

  private FieldValues() {}

  static Stream<Field> declaredIn(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()));
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("An accessible field was refused: " + field, e);
    }
  }

  static void carry(Field field, Object from, Object to) {
    try {
      field.set(to, field.get(from));
    } catch (IllegalAccessException e) {
      throw new LinkageError("An accessible field was refused: " + field, e);
    }
  }

  /** Whether a value is a collection that refers back to {@code owner}. */
  static boolean isViewOf(Object owner, Object value) {
    List<Field> fields = FIELDS.get(value.getClass()).orElse(List.of());
    return value instanceof Collection<?> && fields.stream().anyMatch(f -> read(f, value) == owner);
  }

  /** Whether two containers can share this value, since a write to one cannot change it. */
  static boolean isImmutable(@Nullable Object value) {
    return isImmutable(value, DEEPEST / 3);
  }

  private static boolean isImmutable(@Nullable Object value, int depth) {
    if (value == null || Values.isStringOrBoxed(value)) {
      return true;
    } else if (value instanceof Optional<?> optional) {
      return isImmutable(optional.orElse(null), depth);
    }
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return Array.getLength(value) == 0;
    } else if (IMMUTABLE.stream().anyMatch(known -> known.isInstance(value))
        || type.getName().startsWith("java.time.")
        || type.getName().startsWith("java.util.ImmutableCollections$")
        || type.getName().startsWith("java.util.Collections$Empty")) {
      return true;
    }
    List<Field> fields = FIELDS.get(type).orElse(null);
    return fields != null
        && depth > 0
        && fields.stream()
            .allMatch(
                field ->
                    Modifier.isFinal(field.getModifiers())
                        && isImmutable(read(field, value), depth - 1));
  }

  /** Whether a field holds the same in {@code original} and in {@code other}. */
  static boolean same(Field field, Object original, Object other) {
    FieldValues comparison = new FieldValues();
    comparison.pairs.put(original, other);
    return comparison.same(read(field, original), read(field, other), DEEPEST);
  }

  private boolean same(@Nullable Object a, @Nullable Object b, int depth) {
    if (Values.same(a, b)) {
      return true;
    } else if (a == null || b == null || depth == 0) {
      return false;
    } else if (pairs.put(a, b) == b) {
      return true;
    } else if (Containers.isContainer(a) && Containers.isContainer(b)) {
      return sameContainers(a, b, depth - 1);
    } else if (a instanceof Map.Entry<?, ?> x
        && b instanceof Map.Entry<?, ?> y
        && Values.isJdk(a.getClass())) {
      return same(x.getKey(), y.getKey(), depth - 1) && same(x.getValue(), y.getValue(), depth - 1);
    } else if (a.getClass() != b.getClass()) {
      return false;
    } else if (a.getClass().isArray()) {
      return sameArrays(a, b, depth - 1);
    }
    List<Field> fields = FIELDS.get(a.getClass()).orElse(null);
    return fields == null
        ? sameFromOutside(a, b, depth - 1)
        : fields.stream().allMatch(field -> same(read(field, a), read(field, b), depth - 1));
  }

  private boolean sameFromOutside(Object a, Object b, int depth) {
    if (a instanceof AtomicReference<?> reference) {
      return same(reference.get(), ((AtomicReference<?>) b).get(), depth);
    } else if (a instanceof Number || a instanceof CharSequence || a instanceof AtomicBoolean) {
      return a.toString().equals(b.toString());
    }
    return a instanceof Lock || a instanceof ReadWriteLock || a.equals(b);
  }

  private boolean sameArrays(Object a, Object b, int depth) {
    boolean same = Array.getLength(a) == Array.getLength(b);
    for (int i = 0; same && i < Array.getLength(a); i++) {
      same = same(Array.get(a, i), Array.get(b, i), depth);
    }
    return same;
  }

  private boolean sameContainers(Object a, Object b, int depth) {
    if (Containers.size(a) != Containers.size(b)
        || (isLinked(a) && !isLinked(b))
        || !Containers.sameRules(a, b)) {
      return false;
    } else if (a instanceof Set<?> x && b instanceof Set<?> y) {
      return y.containsAll(x);
    } else if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return x.entrySet().stream()
          .allMatch(e -> y.containsKey(e.getKey()) && same(e.getValue(), y.get(e.getKey()), depth));
    }
    return a instanceof Collection<?> == b instanceof Collection<?>
        && sameArrays(Containers.of(a), Containers.of(b), depth);
  }

  private static boolean isLinked(Object container) {
    return container instanceof LinkedHashMap<?, ?> || container instanceof LinkedHashSet<?>;
  }

  private static Optional<List<Field>> readableFields(Class<?> type) {
    List<Field> fields =
        Stream.<Class<?>>iterate(type, owner -> owner != null, Class::getSuperclass)
            .flatMap(FieldValues::declaredIn)
            .toList();
    // The JDK's fields are left alone even where they are open, so that no flag changes a result.
    boolean readable =
        fields.stream()
            .allMatch(
                field -> !Values.isJdk(field.getDeclaringClass()) && field.trySetAccessible());
    return readable ? Optional.of(fields) : Optional.empty();
  }
}

package dev.loupe.immutables;

import dev.loupe.internal.Values;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;

/**
 * Notices a wither or a builder that changes what an attribute refers to, in place of copying it.
 * Final fields do not prevent that, and nothing short of calling the method reveals it.
 */
final class Tripwire {
  private final Object source;
  private final Property attribute;
  private final @Nullable Object old;
  private final @Nullable List<@Nullable Object> contents;

  /** Whether a wither has good reason to return its receiver. */
  private final boolean alreadyEqual;

  /** {@code shown} is what the attribute's getter gives before the write. */
  Tripwire(Object source, Property attribute, @Nullable Object shown, @Nullable Object given) {
    this.source = source;
    this.attribute = attribute;
    this.old = Optionals.unwrap(shown);
    boolean persistent = old instanceof PCollection<?> || old instanceof PMap<?, ?>;
    this.contents = persistent ? null : Contents.of(old);
    this.alreadyEqual =
        persistent
            || (contents == null
                && old != null
                && Values.isJdk(old.getClass())
                && old.equals(Optionals.unwrap(given)));
  }

  void check(Object result) {
    if (isTripped(result)) {
      throw Refusals.changedItself(source.getClass(), attribute);
    }
  }

  private boolean isTripped(Object result) {
    if (contents != null) {
      return !Contents.same(contents, Optionals.unwrap(attribute.read(source)));
    }
    return Values.same(result, source) && !alreadyEqual && mayChange(old);
  }

  private static boolean mayChange(@Nullable Object value) {
    if (value == null || Values.isStringOrBoxed(value) || value instanceof Enum<?>) {
      return false;
    }
    return Values.isJdk(value.getClass())
        || Members.fields(value.getClass()).stream()
            .anyMatch(field -> (field.getModifiers() & (Modifier.FINAL | Modifier.TRANSIENT)) == 0);
  }
}

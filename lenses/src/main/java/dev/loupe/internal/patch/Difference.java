package dev.loupe.internal.patch;

import dev.loupe.internal.Values;
import dev.loupe.internal.patch.Operation.Verb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one child differs between two containers.
 *
 * @param verb {@code ADD}, {@code REMOVE}, or {@code REPLACE} for two children yet to be compared
 */
public record Difference(Verb verb, Object key, @Nullable Object before, @Nullable Object after) {
  static void addIfChanged(
      List<Difference> found, Object key, @Nullable Object before, @Nullable Object after) {
    if (!Values.same(before, after)) {
      found.add(new Difference(Verb.REPLACE, key, before, after));
    }
  }

  static Difference added(Object key, @Nullable Object value) {
    return new Difference(Verb.ADD, key, null, value);
  }

  static Difference removed(Object key) {
    return new Difference(Verb.REMOVE, key, null, null);
  }
}

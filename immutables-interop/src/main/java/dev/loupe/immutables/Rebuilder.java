package dev.loupe.immutables;

import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import dev.loupe.structure.Structure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies a value with some attributes changed, by the means that its class offers.
 *
 * <p>One change goes to its wither, which shares the other attributes. Several go to a builder, so
 * that validation sees only the final values. A builder may copy the collections that it is given,
 * so where it did, the valid result is constructed once more around the original objects. That
 * costs a second constructor call, and keeps every untouched branch the same object.
 */
final class Rebuilder {
  private final ValueClass value;

  Rebuilder(ValueClass value) {
    this.value = value;
  }

  Object rebuild(Object source, Map<Property, @Nullable Object> wanted) {
    Map<Property, @Nullable Object> changes = new LinkedHashMap<>();
    Map<Property, Tripwire> tripwires = new HashMap<>();
    wanted.forEach(
        (attribute, given) -> {
          Object old = attribute.read(source);
          if (!Optionals.same(old, given) && value.isWritable(attribute)) {
            changes.put(attribute, given);
            tripwires.put(attribute, new Tripwire(source, attribute, given));
          }
        });
    Object result = changes.isEmpty() ? source : apply(source, changes);
    tripwires.forEach((attribute, tripwire) -> requireUntouched(attribute, tripwire, result));
    wanted.forEach((attribute, given) -> requireWritten(result, attribute, given));
    return onlyCopied(source, result, changes) ? source : result;
  }

  private Object apply(Object source, Map<Property, @Nullable Object> changes) {
    Map<Property, @Nullable Object> built = new LinkedHashMap<>();
    Map<Property, @Nullable Object> withered = new LinkedHashMap<>();
    changes.forEach(
        (attribute, given) -> {
          Setter wither = value.withers.get(attribute);
          boolean suits = wither != null && changes.size() == 1 && !value.mutable;
          (suits || !value.isBuildable(attribute) ? withered : built).put(attribute, given);
        });
    Object result = built.isEmpty() ? source : share(source, build(source, built), built.keySet());
    if (value.mutable && built.isEmpty()) {
      result = standIn(source);
    }
    for (Map.Entry<Property, @Nullable Object> change : withered.entrySet()) {
      Setter wither = requireNonNull(value.withers.get(change.getKey()));
      result = sameClass(wither.call().make(result, wither.argument(change.getValue())));
    }
    return result;
  }

  private Object build(Object source, Map<Property, @Nullable Object> changes) {
    Builder copying = value.toBuilder;
    boolean copies =
        copying != null
            && changes.entrySet().stream()
                .allMatch(
                    c ->
                        copying.sets(c.getKey()) && !copying.cannotEmpty(c.getKey(), c.getValue()));
    if (copies || !value.refillable) {
      return sameClass(requireNonNull(copying).build(source, changes));
    }
    Map<Property, @Nullable Object> values = value.read(source);
    values.putAll(changes);
    return sameClass(requireNonNull(value.emptyBuilder).build(null, values));
  }

  /** Puts back the untouched containers that a builder copied, if the class allows it. */
  private Object share(Object source, Object built, Set<Property> changed) {
    if (value.hidesState || !value.constructors.canCopy()) {
      return built;
    }
    Map<Property, @Nullable Object> values = value.read(built);
    boolean copied = false;
    for (Property attribute : value.attributes) {
      Object old = attribute.read(source);
      Object now = values.get(attribute);
      // A getter that gives a new copy on every call has nothing to share.
      if (!changed.contains(attribute)
          && !Values.same(old, now)
          && Values.same(old, attribute.read(source))
          && Contents.same(old, now)) {
        values.put(attribute, old);
        copied = true;
      }
    }
    if (!copied) {
      return built;
    }
    try {
      Object shared = value.constructors.holding(values);
      return shared != null && isInterchangeable(built, shared) ? shared : built;
    } catch (RuntimeException unusable) {
      // The constructor is closed to Loupe or means something else. The built value is still right.
      return built;
    }
  }

  /** An interned value equals only itself, so a twin made behind its back would be a stranger. */
  private boolean isInterchangeable(Object built, Object twin) {
    return !value.definesEquals || built.equals(twin);
  }

  /** Gives a copy for withers to work on, in case they assign to the fields of their receiver. */
  private Object standIn(Object source) {
    Object copy = value.constructors.holding(value.read(source));
    if (copy == null) {
      throw refusal(
          " has fields that are not final, and its constructor does not copy it. Make them final");
    }
    return copy;
  }

  private Object sameClass(Object result) {
    if (!value.type.isInstance(result)) {
      throw refusal(
          " would become "
              + Values.nameOf(result.getClass())
              + " in a copy. Give it its own withers or toBuilder()");
    }
    return result;
  }

  private void requireUntouched(Property attribute, Tripwire tripwire, Object result) {
    if (tripwire.isTripped(result)) {
      throw refusal(
          " seems to have changed its own \""
              + attribute.name
              + "\" when asked for a copy. Make its wither or builder return a new value");
    }
  }

  /** A patch names what a constructor computes too, so a value that is already right may pass. */
  private void requireWritten(Object result, Property attribute, @Nullable Object given) {
    if (!value.isWritable(attribute) && !Deep.equal(attribute.read(result), given)) {
      throw refusal(" has no wither or builder method for \"" + attribute.name + "\". Add one");
    }
  }

  /** Whether the class turned each new container back into what it had, as it does on a freeze. */
  private boolean onlyCopied(
      Object source, Object result, Map<Property, @Nullable Object> changes) {
    if (value.mutable) {
      return false;
    }
    for (Map.Entry<Property, @Nullable Object> change : changes.entrySet()) {
      Object old = change.getKey().read(source);
      Object now = change.getKey().read(result);
      Object given = change.getValue();
      if (old == null
          || now == null
          || given == null
          || now.getClass() == given.getClass()
          || now.getClass() != old.getClass()
          || !Contents.same(old, now)) {
        return false;
      }
    }
    return true;
  }

  private OpticException refusal(String problemAndRemedy) {
    return Structure.refusal(
        Values.nameOf(value.type) + problemAndRemedy + ", or use Optics.lens(getter, setter).");
  }
}

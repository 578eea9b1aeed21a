package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Draft;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores a value, or what a function returns. */
final class Store extends Write {
  private final @Nullable Function<@Nullable Object, @Nullable Object> function;
  private final @Nullable Object value;
  private final boolean creates;

  Store(String verb, @Nullable Function<?, ?> function, @Nullable Object value, boolean creates) {
    super(verb);
    this.function = Values.cast(function);
    this.value = value;
    this.creates = creates;
  }

  @Override
  protected @Nullable Object focus(@Nullable Object node, Declared type) {
    if (node == ABSENT && !creates) {
      return node;
    }
    Object result =
        function == null ? value : function.apply(node == ABSENT ? null : Draft.finish(node));
    return chain.untyped && result != node ? fit(result, type) : result;
  }

  /** Runs on every element of a list at the end of a typed chain, and tells whether any changed. */
  boolean inEach(Fusion fusion, @Nullable Object[] elements) {
    boolean changed = fusion.modifyEach(elements, function, value);
    hits +=
        changed || Stream.of(elements).anyMatch(element -> fusion.read(element) != ABSENT) ? 1 : 0;
    return changed;
  }

  /** Runs at the end of a typed chain in one call. Gives {@code ABSENT} for a null on the way. */
  Object in(Fusion fusion, Object node) {
    Object result = fusion.modify(node, function, value);
    hits += result == ABSENT ? 0 : 1;
    return result;
  }

  @Override
  protected boolean creates() {
    return creates;
  }

  @Override
  protected boolean needsTypes() {
    return false;
  }
}

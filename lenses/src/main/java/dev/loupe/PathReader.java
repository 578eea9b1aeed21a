package dev.loupe;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.step.Chain;
import dev.loupe.internal.step.OrElse;
import dev.loupe.internal.step.TypedFocus;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The reads of a path that may fall back, and the listener that hears when one does. */
record PathReader(PathOptic path, @Nullable Consumer<? super Explanation> listener) {
  static @Nullable Consumer<? super Explanation> both(
      @Nullable Consumer<? super Explanation> first,
      @Nullable Consumer<? super Explanation> second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return ((Consumer<Explanation>) first::accept).andThen(second);
  }

  /** Gives {@code ABSENT} if there is no match. */
  @Nullable Object read(@Nullable Object root) {
    Chain chain = path.chain();
    Object value = chain.isMany() ? matches(chain.readAll(root)) : chain.read(root);
    if (listener != null
        && (value == ABSENT || chain.steps().stream().anyMatch(OrElse.class::isInstance))) {
      Explanation explanation = new Explainer(path, true).explain(root);
      if (!explanation.isPresent()) {
        listener.accept(explanation);
      }
    }
    return value;
  }

  <T> Optional<T> find(@Nullable Object root, Class<T> type) {
    Object value = read(root);
    return found(value, value == ABSENT ? value : new TypedFocus(type).next(value), "", type);
  }

  <E> Optional<List<E>> findList(@Nullable Object root, Class<E> elementType) {
    Object value = read(root);
    return found(value, list(value, new TypedFocus(elementType)), "a list of ", elementType);
  }

  <K, V> Optional<Map<K, V>> findMap(@Nullable Object root, Class<K> keyType, Class<V> valueType) {
    Object value = read(root);
    return found(
        value,
        map(value, new TypedFocus(keyType), new TypedFocus(valueType)),
        "a map of ",
        valueType);
  }

  private <T> Optional<T> found(
      @Nullable Object stored, @Nullable Object typed, String shape, Class<?> type) {
    if (typed == ABSENT && stored != ABSENT && listener != null) {
      listener.accept(new Explainer(path, true).wrongType(stored, shape + Values.nameOf(type)));
    }
    return typed == ABSENT ? Optional.empty() : Optional.of(Values.cast(typed));
  }

  private static Object matches(List<?> all) {
    return all.isEmpty() ? ABSENT : all;
  }

  private static Object list(@Nullable Object value, TypedFocus element) {
    Layout layout = Layout.of(value);
    if (value == null || layout == null || !layout.isCollection()) {
      return ABSENT;
    }
    @Nullable Object[] elements = layout.children(value).values();
    return convertAll(elements, element) ? Persistent.vector(elements) : ABSENT;
  }

  private static Object map(@Nullable Object value, TypedFocus key, TypedFocus element) {
    Layout layout = Layout.of(value);
    if (value == null || layout == null || !layout.isKeyed()) {
      return ABSENT;
    }
    Children entries = layout.children(value);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] values = entries.values();
    boolean fits = convertAll(keys, key) && convertAll(values, element);
    return (fits && new HashSet<>(Arrays.asList(keys)).size() == keys.length)
        ? Persistent.map(keys, values)
        : ABSENT;
  }

  private static boolean convertAll(@Nullable Object[] values, TypedFocus type) {
    for (int i = 0; i < values.length; i++) {
      Object value = Layout.unwrapOrNull(values[i]);
      values[i] = value == null ? null : type.next(value);
      if (values[i] == ABSENT) {
        return false;
      }
    }
    return true;
  }
}

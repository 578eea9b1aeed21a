package dev.loupe.reducers;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import dev.loupe.optic.Traversal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the next state from a state and an event.
 *
 * <pre>{@code
 * Reducer<Cart, Event> reducer =
 *     Reducer.combine(
 *         Reducer.on(CouponApplied.class, (cart, event) -> COUPON.set(cart, event.code())),
 *         Reducer.focus(Optics.lens(Cart::version), (version, event) -> version + 1));
 * Cart cart = reducer.replay(Cart.EMPTY, events);
 * }</pre>
 *
 * <p>A reducer should change nothing and depend only on its arguments, so that a replay reaches the
 * same state. For an event that is not its concern, it returns the state that it was given.
 *
 * @param <S> the type of the state
 * @param <E> the type of the events
 */
@FunctionalInterface
public interface Reducer<S extends @Nullable Object, E> {
  /**
   * Applies one event.
   *
   * @param state the state before the event
   * @param event what happened
   * @return the state after it
   */
  S reduce(S state, E event);

  /**
   * Applies events in order.
   *
   * <p>If reading or reducing an event fails, that same exception is thrown. It gains a {@linkplain
   * Throwable#getSuppressed suppressed} {@link OpticException} that gives the event's index, unless
   * it was built with suppression turned off.
   *
   * @param initial the state before the first event, such as a snapshot
   * @param events what happened
   * @return the state after the last event
   */
  default S replay(S initial, Iterable<? extends E> events) {
    return new Replay<S, E>(this, initial).run(events::forEach);
  }

  /**
   * Applies a stream's events in order, one at a time. It fails as {@link #replay(Object,
   * Iterable)} does.
   *
   * @param initial the state before the first event, such as a snapshot
   * @param events what happened; the stream is used up, and is not closed
   * @return the state after the last event
   */
  default S replay(S initial, Stream<? extends E> events) {
    return new Replay<S, E>(this, initial).run(events.sequential()::forEachOrdered);
  }

  /**
   * Makes a reducer of a whole state from a reducer of a part. An absent part is left alone, unless
   * the optic has a default from {@code orElse}.
   *
   * @param <S> the type of the whole state
   * @param <A> the type of the part
   * @param <E> the type of the events
   * @param optic finds the part; with several foci, each gets the event
   * @param reducer reduces the part
   * @return a reducer that shares everything outside the part
   */
  static <S extends @Nullable Object, A extends @Nullable Object, E> Reducer<S, E> focus(
      Traversal<S, A> optic, Reducer<A, E> reducer) {
    requireNonNull(optic, "optic");
    requireNonNull(reducer, "reducer");
    return (state, event) -> optic.update(state, part -> reducer.reduce(part, event));
  }

  /**
   * Makes a reducer that handles the events of one class and its subclasses, and ignores the rest.
   *
   * @param <S> the type of the state
   * @param <E> the type of all events
   * @param <T> the type of the events to handle
   * @param type their class
   * @param reducer reduces them
   * @return a reducer of all events
   */
  static <S extends @Nullable Object, E, T extends E> Reducer<S, E> on(
      Class<T> type, Reducer<S, ? super T> reducer) {
    Class<?> boxed = Values.boxed(requireNonNull(type, "type"));
    requireNonNull(reducer, "reducer");
    return (state, event) ->
        boxed.isInstance(event) ? reducer.reduce(state, Values.<T>cast(event)) : state;
  }

  /**
   * Makes a reducer that gives every event to each of several in turn.
   *
   * @param <S> the type of the state
   * @param <E> the type of the events
   * @param reducers the reducers, each of which starts from the result of the one before
   * @return all of them as one
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of only copies the array.
  static <S extends @Nullable Object, E> Reducer<S, E> combine(Reducer<S, E>... reducers) {
    List<Reducer<S, E>> all = List.of(reducers);
    return (state, event) -> {
      S next = state;
      for (Reducer<S, E> reducer : all) {
        next = reducer.reduce(next, event);
      }
      return next;
    };
  }
}

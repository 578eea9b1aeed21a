package dev.loupe.reducers;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a reducer over a sequence. A failure's position is attached as a suppressed exception,
 * since a wrapper would slip past the caller's {@code catch} of their own exception.
 */
final class Replay<S extends @Nullable Object, E> {
  private final Reducer<S, E> reducer;
  private S state;
  private long index;

  /** Null while the next event is being read. */
  private @Nullable E reducing;

  Replay(Reducer<S, E> reducer, S initial) {
    this.reducer = reducer;
    this.state = initial;
  }

  S run(Consumer<Consumer<E>> forEachEvent) {
    try {
      forEachEvent.accept(this::apply);
      return state;
    } catch (Throwable failure) {
      failure.addSuppressed(position());
      throw failure;
    }
  }

  private void apply(E event) {
    reducing = requireNonNull(event, "event");
    state = reducer.reduce(state, event);
    reducing = null;
    index++;
  }

  private OpticException position() {
    String problem =
        reducing == null
            ? "it could not be read. Correct the source of the events."
            : "the reducer failed on "
                + Values.nameOf(Values.classOf(reducing))
                + ". Correct the event or the reducer.";
    return new OpticException("Cannot replay event " + index + " (counted from 0): " + problem);
  }
}

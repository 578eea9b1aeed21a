package dev.loupe.reducers;

import static dev.loupe.optic.OpticException.Kind.LIMIT;

import dev.loupe.internal.Limits;
import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import java.util.ArrayDeque;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One outermost dispatch, and the events that listeners dispatch because of it.
 *
 * <p>The queue belongs to the thread and not to a store. A queued event starts only when the one
 * before has released its store, so no thread ever holds two stores, and stores that dispatch to
 * each other cannot deadlock. Nor is a thread made to run the events of another, or to hear of
 * their failures. The price is that a listener's dispatch to a different store is deferred too.
 */
final class Cascade {
  /** A count and not a depth, which would let a loop that branches fill the heap first. */
  private static final int QUEUE_LIMIT = 100_000;

  private static final ThreadLocal<@Nullable Cascade> CURRENT = new ThreadLocal<>();

  private final Queue<Runnable> queue = new ArrayDeque<>(0);
  private long submitted;
  private boolean reducing;
  private boolean drained;
  private @Nullable Throwable escaped;

  private Cascade() {}

  /** Runs an event and all that follows from it, or queues it if this thread is dispatching. */
  static void submit(Consumer<Cascade> event, Consumer<? super Exception> onFailure) {
    Cascade running = CURRENT.get();
    if (running != null) {
      running.enqueue(event, onFailure);
      return;
    }
    Cascade cascade = new Cascade();
    CURRENT.set(cascade);
    try {
      event.accept(cascade);
      cascade.drain(onFailure);
    } finally {
      CURRENT.remove();
    }
  }

  /** Runs a reducer, and refuses any dispatch meanwhile. */
  <S, E> S reduce(Reducer<S, E> reducer, S state, E event) {
    reducing = true;
    try {
      S next = reducer.reduce(state, event);
      if (next == null) {
        throw new OpticException(
            "Cannot dispatch "
                + Values.nameOf(Values.classOf(event))
                + ": the reducer returned null. Return the state itself to ignore an event.");
      }
      return next;
    } finally {
      reducing = false;
    }
  }

  /** Runs work whose failure must not stop the rest. */
  void attempt(Runnable work, Consumer<? super Exception> onFailure) {
    try {
      work.run();
    } catch (Exception failure) {
      report(failure, onFailure);
    } catch (Throwable error) {
      throwLater(error);
    }
  }

  private void enqueue(Consumer<Cascade> event, Consumer<? super Exception> onFailure) {
    if (reducing) {
      throw new OpticException(
          "Cannot dispatch from a reducer, since a replay would dispatch again. Dispatch from a"
              + " listener.");
    } else if (drained) {
      throw endlessLoop();
    }
    if (++submitted <= QUEUE_LIMIT) {
      queue.add(() -> attempt(() -> event.accept(this), onFailure));
    }
  }

  private void drain(Consumer<? super Exception> onFailure) {
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
    drained = true;
    if (submitted > QUEUE_LIMIT) {
      report(endlessLoop(), onFailure);
    }
    if (escaped != null) {
      Cascade.<RuntimeException>throwUnchanged(escaped);
    }
  }

  private void report(Exception failure, Consumer<? super Exception> onFailure) {
    try {
      onFailure.accept(failure);
    } catch (Throwable fromHandler) {
      throwLater(fromHandler);
      if (fromHandler != failure && fromHandler.getCause() != failure) {
        throwLater(failure);
      }
    }
  }

  private void throwLater(Throwable failure) {
    if (escaped == null) {
      escaped = failure;
    } else if (escaped != failure) {
      escaped.addSuppressed(failure);
    }
  }

  private static OpticException endlessLoop() {
    return new OpticException(
        "Cannot dispatch: listeners queued more than the limit of "
            + Limits.show(QUEUE_LIMIT)
            + " events during one dispatch, and the rest were dropped. Look for a listener whose"
            + " event changes its own focus again.",
        LIMIT,
        "",
        OptionalInt.empty());
  }

  /** Code in other JVM languages throws checked exceptions without declaring them. */
  private static <T extends Throwable> void throwUnchanged(Throwable failure) throws T {
    throw Values.<T>cast(failure);
  }
}

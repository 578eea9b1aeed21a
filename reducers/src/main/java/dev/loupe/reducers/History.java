package dev.loupe.reducers;

import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * A state, with the states that undo and redo lead to.
 *
 * <pre>{@code
 * History<Cart> history = History.of(empty, 100).push(withTea).push(withTeaAndMilk);
 * history.undo().state(); // withTea
 * }</pre>
 *
 * <p>A history is immutable and thread-safe, so it can be the state of a {@link Store}. It keeps
 * the states themselves, which share their unchanged branches, so a step costs only the containers
 * that it copied. Each operation takes at most logarithmic time.
 *
 * @param <S> the type of the state, which should be immutable
 */
public final class History<S extends @Nullable Object> {
  /** The oldest first. A vector, because the limit takes states from the far end. */
  private final PVector<S> past;

  private final S state;

  /** The nearest first. */
  private final PStack<S> future;

  private final int limit;

  private History(PVector<S> past, S state, PStack<S> future, int limit) {
    this.past = past;
    this.state = state;
    this.future = future;
    this.limit = limit;
  }

  /**
   * Starts a history.
   *
   * @param <S> the type of the state
   * @param initial the first state
   * @param limit how many steps can be undone; older states are let go
   * @return a history with nothing to undo or redo
   * @throws OpticException if the limit is negative
   */
  public static <S extends @Nullable Object> History<S> of(S initial, int limit) {
    if (limit < 0) {
      throw new OpticException(
          "Cannot start a history: the limit is negative. Give the number of steps to keep.");
    }
    return new History<>(TreePVector.empty(), initial, ConsPStack.empty(), limit);
  }

  /**
   * Reads the present state.
   *
   * @return the very object that was pushed
   */
  public S state() {
    return state;
  }

  /**
   * Takes a step to a new state, and forgets what could be redone.
   *
   * @param next the new state
   * @return the new history, or this one if {@code next} is the present object, or a string or
   *     boxed primitive equal to it
   */
  public History<S> push(S next) {
    if (Values.same(state, next)) {
      return this;
    }
    PVector<S> longer = past.plus(state);
    return new History<>(
        longer.size() > limit ? longer.minus(0) : longer, next, ConsPStack.empty(), limit);
  }

  /**
   * Goes back one step.
   *
   * @return the new history, or this one if there is nothing to undo
   */
  public History<S> undo() {
    int last = past.size() - 1;
    return canUndo()
        ? new History<>(past.minus(last), past.get(last), future.plus(state), limit)
        : this;
  }

  /**
   * Takes the last step that was undone again.
   *
   * @return the new history, or this one if there is nothing to redo
   */
  public History<S> redo() {
    return canRedo()
        ? new History<>(past.plus(state), future.get(0), future.subList(1), limit)
        : this;
  }

  /**
   * Tells whether {@link #undo} would change anything.
   *
   * @return whether there is an earlier state
   */
  public boolean canUndo() {
    return !past.isEmpty();
  }

  /**
   * Tells whether {@link #redo} would change anything.
   *
   * @return whether there is a later state
   */
  public boolean canRedo() {
    return !future.isEmpty();
  }
}

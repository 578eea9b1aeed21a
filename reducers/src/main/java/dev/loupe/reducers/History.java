package dev.loupe.reducers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.loupe.internal.Values;
import dev.loupe.optic.OpticException;
import java.util.Objects;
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
 * that it copied. Each move takes at most logarithmic time. {@link #undoable} gives the reducer for
 * such a store.
 *
 * <p>Paths and optics see one component, {@code state}. A write to it replaces the present state
 * and makes no step: what undo and redo lead to stays as it was.
 *
 * @param <S> the type of the state, which should be immutable
 */
public final class History<S extends @Nullable Object> {
  /** The oldest first. A vector, because the limit takes states from the far end. */
  @JsonProperty private final PVector<S> past;

  @JsonProperty private final S state;

  /** The nearest first. */
  @JsonProperty private final PStack<S> future;

  @JsonProperty private final int limit;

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
   * Makes a reducer of histories from a reducer of states. Each event that changes the state is one
   * step, however many writes it takes. Undo and redo events never reach {@code reducer}.
   *
   * <pre>{@code
   * Store<History<Cart>, Event> store =
   *     Store.create(History.of(empty, 100), History.undoable(reducer, Undo.class, Redo.class));
   * }</pre>
   *
   * <p>If {@code Undo} and {@code Redo} are not cases of {@code Event}, make the store's event type
   * {@code Object} and pass {@code Reducer.on(Event.class, reducer)}.
   *
   * @param <S> the type of the state
   * @param <E> the type of all events, undo and redo included
   * @param reducer reduces the present state on every other event
   * @param undo the class of the events that {@linkplain #undo undo}, with its subclasses
   * @param redo the class of the events that {@linkplain #redo redo}, with its subclasses
   * @return a reducer that gives the same history for an event that changes nothing
   * @throws OpticException if one of the classes is, or extends, the other
   */
  public static <S extends @Nullable Object, E> Reducer<History<S>, E> undoable(
      Reducer<S, E> reducer, Class<? extends E> undo, Class<? extends E> redo) {
    requireNonNull(reducer, "reducer");
    Class<?> undoType = Values.boxed(requireNonNull(undo, "undo"));
    Class<?> redoType = Values.boxed(requireNonNull(redo, "redo"));
    if (undoType.isAssignableFrom(redoType) || redoType.isAssignableFrom(undoType)) {
      throw new OpticException(
          "Cannot make a reducer undoable: one event could be both "
              + Values.nameOf(undoType)
              + " and "
              + Values.nameOf(redoType)
              + ". Give undo and redo a class each.");
    }
    return (history, event) -> {
      if (undoType.isInstance(event)) {
        return history.undo();
      } else if (redoType.isInstance(event)) {
        return history.redo();
      }
      return history.push(reducer.reduce(history.state, event));
    };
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

  /**
   * Compares two histories by their limits and by all their states, each with its own {@code
   * equals}.
   *
   * @param other the object to compare with
   * @return whether it is a history with the same limit and equal past, present and future states
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof History<?> that
            && limit == that.limit
            && past.size() == that.past.size()
            && future.size() == that.future.size()
            && Objects.equals(state, that.state)
            && past.equals(that.past)
            && future.equals(that.future));
  }

  /**
   * Hashes what {@link #equals} compares.
   *
   * @return a hash of the limit and of every state
   */
  @Override
  public int hashCode() {
    return Objects.hash(past, state, future, limit);
  }

  /**
   * Shows the present state, and counts the steps on each side of it.
   *
   * @return text such as {@code History[state=abc, undo=1, redo=0, limit=100]}
   */
  @Override
  public String toString() {
    return "History[state="
        + state
        + ", undo="
        + past.size()
        + ", redo="
        + future.size()
        + ", limit="
        + limit
        + "]";
  }

  /** Changes the present state without a step. {@code HistoryStructure} finds this by name. */
  History<S> replace(S next) {
    return new History<>(past, next, future, limit);
  }
}

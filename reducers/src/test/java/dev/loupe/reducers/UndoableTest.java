package dev.loupe.reducers;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UndoableTest {
  sealed interface Event {}

  record Add(int amount) implements Event {}

  record Undo() implements Event {}

  record Redo() implements Event {}

  record Back() {}

  record Forward() {}

  record Total(int sum, int version) {}

  private static final Total ZERO = new Total(0, 0);
  private static final Reducer<Total, Event> SUM =
      Reducer.on(Add.class, Reducer.focus(Optics.lens(Total::sum), (n, add) -> n + add.amount()));
  private static final Reducer<Total, Event> VERSIONED =
      Reducer.combine(SUM, Reducer.focus(Optics.lens(Total::version), (n, event) -> n + 1));

  @Test
  void anEventIsOneStepAndUndoNeverReachesTheReducer() {
    Store<History<Total>, Event> store =
        Store.create(History.of(ZERO, 9), History.undoable(VERSIONED, Undo.class, Redo.class));
    List<String> heard = new ArrayList<>();
    store.subscribe(
        History::state, (before, after) -> heard.add(after.sum() + " v" + after.version()));
    List.of(new Redo(), new Add(2), new Add(3), new Undo(), new Undo(), new Undo(), new Redo())
        .forEach(store::dispatch);
    assertThat(heard).containsExactly("2 v1", "5 v2", "2 v1", "0 v0", "2 v1");
  }

  @Test
  void undoEventsMayStandOutsideTheEventType() {
    Store<History<Total>, Object> store =
        Store.create(
            History.of(ZERO, 9),
            History.undoable(Reducer.on(Event.class, VERSIONED), Back.class, Forward.class));
    List<Boolean> heard = new ArrayList<>();
    store.subscribe(History::canUndo, (before, after) -> heard.add(after));
    List.of(new Add(2), new Add(3), "unknown", new Back(), new Back(), new Forward())
        .forEach(store::dispatch);
    assertThat(heard).containsExactly(true, false, true);
    assertThat(store.state().state()).isEqualTo(new Total(2, 1));
  }

  @Test
  void theReducerMayBeALambdaOfAnyEvent() {
    Store<History<Integer>, Object> store =
        Store.create(
            History.of(0, 9), History.undoable((n, event) -> n + 1, String.class, int.class));
    List.of(true, true, "undo", "undo", 1).forEach(store::dispatch);
    assertThat(store.state().state()).isEqualTo(1);
  }

  @Test
  void onlyAnEventThatChangesTheStateForgetsTheRedo() {
    var reducer = History.undoable(SUM, Undo.class, Redo.class);
    History<Total> undone = reducer.replay(History.of(ZERO, 9), List.of(new Add(2), new Undo()));
    assertThat(reducer.reduce(undone, new Add(0))).isSameAs(undone);
    assertThat(reducer.reduce(undone, new Add(1)).canRedo()).isFalse();
  }

  @Test
  void classesThatOverlapAreRefused() {
    assertRefused(() -> History.undoable(SUM, Undo.class, Undo.class), "both", "a class each");
    assertRefused(() -> History.undoable(SUM, Event.class, Redo.class), "Event", "Redo");
    assertRefused(() -> History.undoable(SUM, Undo.class, Event.class), "Undo", "Event");
  }
}

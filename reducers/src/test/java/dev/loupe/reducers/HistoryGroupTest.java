package dev.loupe.reducers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryGroupTest {
  private static final History<String> EMPTY = History.of("", 9);

  @Test
  void pushesOfOneGroupAreOneStep() {
    History<String> typed = EMPTY.push("a", 1).push("ab", 1).push("ab c", 2).push("ab cd", 2);
    assertThat(typed).isEqualTo(EMPTY.push("ab").push("ab cd"));
    assertThat(EMPTY.push("a", null).push("ab", null).undo().state()).isEqualTo("a");
  }

  @Test
  void anUndoARedoAndAnotherStepEachEndAGroup() {
    History<String> typed = EMPTY.push("a", 1);
    assertThat(typed.undo().push("b", 1)).isEqualTo(EMPTY.push("b"));
    assertThat(typed.undo().redo().push("b", 1).undo().state()).isEqualTo("a");
    assertThat(typed.push("b").push("c", 1).undo().state()).isEqualTo("b");
  }

  @Test
  void aPushThatChangesNothingOpensNoGroup() {
    History<String> history = EMPTY.push("a");
    assertThat(history.push("a", 1)).isSameAs(history);
    assertThat(history.push("a", 1).push("b", 1).undo().state()).isEqualTo("a");
  }

  @Test
  void aReplaceMakesNoStepAndKeepsTheRedoAndTheGroup() {
    History<String> replaced = EMPTY.push("a").push("b").undo().replace("A");
    assertThat(replaced).isEqualTo(EMPTY.push("A").push("b").undo());
    assertThat(replaced.replace("A")).isSameAs(replaced);
    assertThat(EMPTY.push("a", 1).replace("A").push("Ab", 1)).isEqualTo(EMPTY.push("Ab"));
  }

  @Test
  void anUndoableReducerGroupsAndSkipsEvents() {
    record Dragged(int gesture) {}
    record Scrolled() {}
    Reducer<History<Integer>, Object> reducer =
        History.undoable(
            (n, event) -> n + (event instanceof Scrolled ? 100 : 1),
            String.class,
            Boolean.class,
            event -> !(event instanceof Scrolled),
            event -> event instanceof Dragged drag ? drag.gesture() : null);
    List<Object> events =
        List.of(new Dragged(1), new Scrolled(), new Dragged(1), new Dragged(2), 0, 0, "undo");
    assertThat(reducer.replay(History.of(0, 9), events))
        .isEqualTo(History.of(0, 9).push(102).push(103).push(104).push(105).undo());
  }
}

package dev.loupe.reducers;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HistoryTest {
  @Property(seed = "1")
  void followsAListWithACursor(@ForAll long seed, @ForAll @IntRange(max = 6) int limit) {
    Random random = new Random(seed);
    List<Object> states = new ArrayList<>(List.of(new Object()));
    int cursor = 0;
    History<Object> history = History.of(states.get(0), limit);
    for (int step = 0; step < 60; step++) {
      switch (random.nextInt(3)) {
        case 0 -> {
          Object next = new Object();
          history = history.push(next);
          states.subList(cursor + 1, states.size()).clear();
          states.add(next);
          if (states.size() > limit + 1) {
            states.remove(0);
          }
          cursor = states.size() - 1;
        }
        case 1 -> {
          history = history.undo();
          cursor = Math.max(0, cursor - 1);
        }
        default -> {
          history = history.redo();
          cursor = Math.min(states.size() - 1, cursor + 1);
        }
      }
      assertThat(history.state()).isSameAs(states.get(cursor));
      assertThat(history.canUndo()).isEqualTo(cursor > 0);
      assertThat(history.canRedo()).isEqualTo(cursor < states.size() - 1);
    }
  }

  @Test
  void whatChangesNothingGivesTheSameHistory() {
    History<Integer> undone = History.of(1_000, 5).push(2_000).undo();
    assertThat(undone.push(1_000)).isSameAs(undone);
    assertThat(undone.undo()).isSameAs(undone);
    History<Integer> redone = undone.redo();
    assertThat(redone.redo()).isSameAs(redone);
  }

  @Test
  void nullIsAState() {
    History<String> history = History.of("a", 5).push(null).push("b");
    assertThat(history.undo().undo().redo().state()).isNull();
  }

  @Test
  void oldStatesAreLetGo() {
    History<byte[]> history = History.of(new byte[0], 3);
    for (int i = 1; i <= 1_000; i++) {
      history = history.push(new byte[400_000 + i]); // Together they would not fit the test's heap.
    }
    assertThat(history.undo().undo().undo().undo().state().length).isEqualTo(400_997);
  }

  @Test
  void aNegativeLimitIsRefused() {
    assertRefused(() -> History.of("a", -1), "limit is negative", "steps to keep");
  }

  @Test
  void equalHistoriesHaveEqualStatesAndLimits() {
    History<String> history = History.of("a", 5).push(null).push("c").undo();
    assertThat(history)
        .isEqualTo(history.undo().redo())
        .hasSameHashCodeAs(history.undo().redo())
        .isNotEqualTo(History.of("x", 5).push(null).push("c").undo())
        .isNotEqualTo(History.of("a", 5).push("x").push("c").undo())
        .isNotEqualTo(History.of("a", 5).push(null).push("x").undo())
        .isNotEqualTo(History.of("a", 6).push(null).push("c").undo())
        .isNotEqualTo(history.redo())
        .isNotEqualTo(null);
  }

  @Test
  void aLongHistoryIsComparedWithoutRecursion() {
    History<Integer> history = History.of(0, 50_000);
    for (int i = 1; i <= 50_000; i++) {
      history = history.push(i);
    }
    for (int i = 0; i < 25_000; i++) {
      history = history.undo();
    }
    assertThat(history).isEqualTo(history.undo().redo()).hasSameHashCodeAs(history.redo().undo());
  }

  @Test
  void theTextShowsOnlyThePresentState() {
    assertThat(History.of("a", 5).push("b").push("c").push("d").undo())
        .hasToString("History[state=c, undo=2, redo=1, limit=5]");
  }
}

package dev.loupe.reducers;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.optic.Lens;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryStructureTest {
  record Editor(History<String> text) {}

  private static final Shop SECOND = Shop.VISITS.set(Shop.OPEN, 1);
  private static final Shop THIRD = Shop.VISITS.set(Shop.OPEN, 2);
  private static final History<Shop> MIDDLE =
      History.of(Shop.OPEN, 5).push(SECOND).push(THIRD).undo();

  @Test
  void aPathSubscriptionHearsThePresentState() {
    Store<History<Shop>, String> store = Store.create(MIDDLE, (history, undo) -> history.undo());
    List<Object> heard = new ArrayList<>();
    store.subscribe(Optics.path("state.visits"), (before, after) -> heard.add(after));
    store.subscribe(Optics.path("state.items"), (before, after) -> heard.add(after));
    store.subscribe(Optics.lens(History::state), (before, after) -> heard.add(after));
    store.dispatch("undo");
    assertThat(heard).containsExactly(0, Shop.OPEN);
  }

  @Test
  void aWriteMakesNoStepAndKeepsTheOtherStates() {
    Lens<History<Shop>, Shop> present = Optics.lens(History::state);
    History<Shop> expected =
        History.of(Shop.OPEN, 5).push(Shop.VISITS.set(SECOND, 7)).push(THIRD).undo();
    assertThat(present.field(Shop::visits).set(MIDDLE, 7)).isEqualTo(expected);
    assertThat(Optics.path("state.visits").set(MIDDLE, 7)).isEqualTo(expected);
    assertThat(Optics.edit(MIDDLE).set("state", THIRD).set("state.visits", 7).value())
        .isEqualTo(expected);
    assertThat(present.set(MIDDLE, SECOND)).isSameAs(MIDDLE);
    assertThat(MIDDLE.state()).isSameAs(SECOND);
  }

  @Test
  void theStateIsTheOnlyComponent() {
    assertThat(Optics.path("*").getAll(MIDDLE)).containsExactly(SECOND);
    assertThat(Optics.path("past").has(MIDDLE)).isFalse();
    assertRefused(() -> Optics.path("limit").set(MIDDLE, 1), "limit");
  }

  @Test
  void theDeclaredTypeOfTheStateIsChecked() {
    Editor editor = new Editor(History.of("a", 5));
    assertThat(Optics.path(Editor.class, "text.state", String.class).get(editor)).isEqualTo("a");
    assertRefused(() -> Optics.path("text.state").set(editor, 1), "String");
  }

  @Test
  void theStepsCountInComparisonsAndPatches() {
    History<Shop> fresh = History.of(SECOND, 5);
    assertThat(Deep.equal(MIDDLE, fresh)).isFalse();
    assertThat(Deep.equal(MIDDLE, MIDDLE.undo().redo())).isTrue();
    assertThat(Patch.diff(fresh, MIDDLE).apply(fresh)).isEqualTo(MIDDLE);
  }
}

package dev.loupe.reducers;

import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.optic.OptionalOptic;
import org.junit.jupiter.api.Test;

class ReducerCompositionTest {
  sealed interface Event {}

  record Visited(int people) implements Event {}

  record Restocked(int qty) implements Event {}

  record Closed() implements Event {}

  private final Reducer<Shop, Event> reducer =
      Reducer.combine(
          Reducer.focus(Shop.VISITS, Reducer.on(Visited.class, (n, event) -> n + event.people())),
          Reducer.on(
              Restocked.class, Reducer.focus(Shop.QUANTITIES, (qty, event) -> qty + event.qty())));

  @Test
  void aFocusedReducerSharesTheRest() {
    Shop next = reducer.reduce(Shop.OPEN, new Visited(3));
    assertThat(next.visits()).isEqualTo(3);
    assertThat(next.items()).isSameAs(Shop.OPEN.items());
  }

  @Test
  void everyFocusOfATraversalGetsTheEvent() {
    assertThat(Shop.QUANTITIES.getAll(reducer.reduce(Shop.OPEN, new Restocked(10))))
        .containsExactly(11, 12);
  }

  @Test
  void anEventThatNobodyHandlesGivesTheSameState() {
    assertThat(reducer.reduce(Shop.OPEN, new Closed())).isSameAs(Shop.OPEN);
  }

  @Test
  void anAbsentFocusIsLeftAloneUnlessItHasADefault() {
    OptionalOptic<Object, Integer> hits = Optics.path("stats.hits", Integer.class);
    Reducer<Object, Integer> plain = Reducer.focus(Optics.path("hits", int.class), Integer::sum);
    Reducer<Object, Integer> defaulted = Reducer.focus(hits.orElse(0), (n, more) -> n + more);
    Object empty = map();
    assertThat(plain.reduce(empty, 2)).isSameAs(empty);
    assertThat(defaulted.reduce(empty, 2)).isEqualTo(map("stats", map("hits", 2)));
  }

  @Test
  void combinedReducersRunInOrderAndEveryMatchRuns() {
    Reducer<String, Object> log =
        Reducer.combine(
            Reducer.on(Number.class, (text, n) -> text + "number,"),
            Reducer.on(String.class, (text, s) -> text + "string,"),
            Reducer.on(int.class, (text, n) -> text + (n + 1)));
    assertThat(log.reduce("", 1)).isEqualTo("number,2");
    assertThat(Reducer.combine().reduce(Shop.OPEN, 1)).isSameAs(Shop.OPEN);
  }
}

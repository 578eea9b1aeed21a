package dev.loupe.reducers;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoreFailureTest {
  private final RuntimeException broken = new IllegalStateException("broken");
  private final List<Throwable> reported = new ArrayList<>();
  private final List<Integer> heard = new ArrayList<>();
  private final Store<Integer, Integer> store = Store.create(0, this::add, reported::add);

  private int add(int sum, int event) {
    if (event < 0) {
      throw broken;
    }
    return sum + event;
  }

  private void fail(int before, int after) {
    throw broken;
  }

  @Test
  void aThrowingReducerLeavesTheStateAndTheStoreGoesOn() {
    store.subscribe((before, after) -> heard.add(after));
    assertThatThrownBy(() -> store.dispatch(-1)).isSameAs(broken).hasNoSuppressedExceptions();
    assertThat(store.state()).isZero();
    Threads.onAnother(() -> store.dispatch(1));
    store.dispatch(1);
    assertThat(heard).containsExactly(1, 2);
    assertThat(reported).isEmpty();
  }

  @Test
  void aNullStateIsRefused() {
    Store<Integer, String> forgetful = Store.create(0, (n, event) -> null);
    assertRefused(() -> forgetful.dispatch("a"), "String", "returned null", "Return the state");
    assertThat(forgetful.state()).isZero();
  }

  @Test
  void aThrowingListenerIsReportedAndStopsNobody() {
    store.subscribe(this::fail);
    store.subscribe((before, after) -> heard.add(after));
    store.dispatch(1);
    store.dispatch(1);
    assertThat(heard).containsExactly(1, 2);
    assertThat(reported).containsExactly(broken, broken);
  }

  @Test
  void withoutAHandlerTheThreadsOwnIsTold() {
    Store<Integer, Integer> plain = Store.create(0, Integer::sum);
    plain.subscribe(this::fail);
    Threads.onAnother(
        () -> {
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> reported.add(e));
          plain.dispatch(1);
        });
    assertThat(reported).containsExactly(broken);
  }

  @Test
  void aQueuedEventsFailureGoesToTheStoreThatItWasFor() {
    Store<Integer, Integer> source = Store.create(0, Integer::sum, failure -> heard.add(-1));
    source.subscribe((before, after) -> List.of(-1, 5).forEach(store::dispatch));
    source.dispatch(1);
    assertThat(reported).containsExactly(broken);
    assertThat(heard).isEmpty();
    assertThat(store.state()).isEqualTo(5);
  }

  @Test
  void anErrorIsThrownAfterEverythingElseHasRun() {
    Error first = new AssertionError("first");
    Error second = new AssertionError("second");
    store.subscribe(
        (before, after) -> {
          if (after == 1) {
            store.dispatch(1);
          }
          throw after == 1 ? first : second;
        });
    store.subscribe((before, after) -> heard.add(after));
    assertThatThrownBy(() -> store.dispatch(1)).isSameAs(first).hasSuppressedException(second);
    assertThat(heard).containsExactly(1, 2);
    assertThat(reported).isEmpty();
  }

  @Test
  void aThrowingHandlerHidesNothingAndStopsNobody() {
    RuntimeException fromHandler = new IllegalStateException("handler");
    Store<Integer, Integer> strict =
        Store.create(
            0,
            Integer::sum,
            failure -> {
              throw fromHandler;
            });
    strict.subscribe(this::fail);
    strict.subscribe((before, after) -> heard.add(after));
    assertThatThrownBy(() -> strict.dispatch(1))
        .isSameAs(fromHandler)
        .hasSuppressedException(broken);
    assertThat(heard).containsExactly(1);
  }
}

package dev.loupe.reducers;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.optic.OpticException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestedDispatchTest {
  private final List<Exception> reported = new ArrayList<>();
  private final Store<Integer, Integer> store = Store.create(0, Integer::sum, reported::add);

  @Test
  void aListenersEventsWaitUntilEveryListenerHasHeard() {
    List<String> heard = new ArrayList<>();
    store.subscribe(
        (before, after) -> {
          if (after == 1) {
            store.dispatch(10);
            store.dispatch(100);
          }
        });
    store.subscribe((before, after) -> heard.add(before + ">" + after + "=" + store.state()));
    store.dispatch(1);
    assertThat(heard).containsExactly("0>1=1", "1>11=11", "11>111=111");
  }

  @Test
  void aReducerMayDispatchToNoStore() {
    Store<Integer, Runnable> impure =
        Store.create(
            0,
            (n, effect) -> {
              effect.run();
              return n + 1;
            });
    assertRefused(() -> impure.dispatch(() -> impure.dispatch(() -> {})), "from a reducer");
    assertRefused(() -> impure.dispatch(() -> store.dispatch(1)), "Dispatch from a listener");
    assertThat(impure.state()).isZero();
    assertThat(store.state()).isZero();
  }

  @Test
  void aChainAsLongAsTheLimitRuns() {
    store.subscribe(
        (before, after) -> {
          if (after <= 100_000) {
            store.dispatch(1);
          }
        });
    store.dispatch(1);
    assertThat(store.state()).isEqualTo(100_001);
    assertThat(reported).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anEndlessLoopIsCutAndReportedOnce(int branches) {
    Subscription loop =
        store.subscribe(
            (before, after) -> Collections.nCopies(branches, 1).forEach(store::dispatch));
    store.dispatch(1);
    loop.close();
    store.dispatch(1);
    assertThat(store.state()).isEqualTo(100_002);
    assertThat(reported).singleElement().isExactlyInstanceOf(OpticException.class);
    assertThat(reported.get(0)).hasMessageContainingAll("limit of 100,000", "dropped");
  }

  @Test
  void aHandlerCannotRestartAnEndlessLoop() {
    AtomicReference<Store<Integer, Integer>> self = new AtomicReference<>();
    self.set(Store.create(0, Integer::sum, failure -> self.get().dispatch(1)));
    self.get().subscribe((before, after) -> self.get().dispatch(1));
    assertRefused(() -> self.get().dispatch(1), "limit of 100,000");
  }
}

package dev.loupe.reducers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubscriptionLifetimeTest {
  private final Store<Integer, Integer> store = Store.create(0, Integer::sum);
  private final List<Integer> heard = new ArrayList<>();

  private void hear(int before, int after) {
    heard.add(after);
  }

  @Test
  void closingEndsOnlyThatSubscriptionEvenWhenRepeated() {
    Subscription first = store.subscribe(this::hear);
    store.subscribe(this::hear);
    store.dispatch(1);
    first.close();
    first.close();
    store.dispatch(1);
    assertThat(heard).containsExactly(1, 1, 2);
  }

  @Test
  void oneClosedDuringDeliveryMissesThatChange() {
    List<Subscription> later = new ArrayList<>();
    store.subscribe((before, after) -> later.forEach(Subscription::close));
    later.add(store.subscribe(this::hear));
    store.subscribe((before, after) -> heard.add(-after));
    store.dispatch(1);
    assertThat(heard).containsExactly(-1);
  }

  @Test
  void oneMadeDuringDeliveryStartsWithTheNextChange() {
    store.subscribe(
        (before, after) -> {
          if (after == 1) {
            store.subscribe(this::hear);
          }
        });
    store.dispatch(1);
    store.dispatch(1);
    assertThat(heard).containsExactly(2);
  }

  @Test
  void oneMadeWhileTheReducerRunsHearsThatChange() {
    Store<Integer, Runnable> slow =
        Store.create(
            0,
            (n, meanwhile) -> {
              Threads.onAnother(meanwhile);
              return n + 1;
            });
    slow.dispatch(
        () -> {
          slow.subscribe(this::hear);
          heard.add(slow.state());
        });
    assertThat(heard).containsExactly(0, 1);
  }
}

package dev.loupe.reducers;

import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class FocusChangeTest {
  private final List<String> heard = new ArrayList<>();
  private final List<Exception> failures = new ArrayList<>();

  private <S> Store<S, UnaryOperator<S>> storeOf(S initial) {
    return Store.create(initial, (state, change) -> change.apply(state), failures::add);
  }

  private void hear(Object before, Object after) {
    heard.add(before + " > " + after);
  }

  @Test
  void aLensHearsOnlyItsOwnFocus() {
    var store = storeOf(Shop.VISITS.set(Shop.OPEN, 1_000));
    store.subscribe(
        Optics.lens(Shop::visits), (before, after) -> heard.add("+" + (after - before)));
    store.dispatch(shop -> Shop.QUANTITIES.set(shop, 9));
    store.dispatch(shop -> Shop.VISITS.set(shop, 1_005));
    assertThat(heard).containsExactly("+5");
  }

  @Test
  void aSelectorIsHeardOnlyWhenItsValueChanges() {
    var store = storeOf(Shop.OPEN);
    store.subscribe(Shop::visits, (before, after) -> heard.add("+" + (after - before)));
    store.subscribe(shop -> "items: " + shop.items().size(), this::hear);
    store.dispatch(shop -> Shop.QUANTITIES.set(shop, 9));
    store.dispatch(shop -> Shop.VISITS.set(shop, 5));
    store.dispatch(shop -> Optics.path("items[0]").delete(shop));
    assertThat(heard).containsExactly("+5", "items: 2 > items: 1");
  }

  @Test
  void aSelectorMayGiveNullAndItsFailureIsReported() {
    var store = storeOf(Shop.OPEN);
    store.subscribe(shop -> shop.owner().name(), this::hear);
    store.subscribe(Shop::owner, this::hear);
    store.dispatch(Shop.OWNER::delete);
    assertThat(heard).containsExactly("Owner[name=first] > null");
    assertThat(failures).singleElement().isInstanceOf(NullPointerException.class);
  }

  @Test
  void theWholeStateIsHeardOnlyWhenItIsAnotherObject() {
    var store = storeOf(Shop.OPEN);
    store.subscribe((before, after) -> hear(before.visits(), after.visits()));
    store.dispatch(shop -> Shop.VISITS.set(shop, 0));
    store.dispatch(shop -> Shop.VISITS.set(shop, 1));
    assertThat(heard).containsExactly("0 > 1");
  }

  @Test
  void anOptionalFocusIsHeardGoingAndComing() {
    var store = storeOf(Shop.OPEN);
    store.subscribe(
        Optics.of(Shop.class).nullable(Shop::owner).field(Shop.Owner::name), this::hear);
    store.dispatch(Shop.OWNER::delete);
    store.dispatch(shop -> Shop.VISITS.set(shop, 1));
    store.dispatch(shop -> Shop.OWNER.set(shop, new Shop.Owner("second")));
    assertThat(heard).containsExactly("first > null", "null > second");
  }

  @Test
  void aLensThatMeetsNullOnTheWayIsReported() {
    var store = storeOf(Shop.OPEN);
    store.subscribe(Shop.OWNER.field(Shop.Owner::name), this::hear);
    store.dispatch(Shop.OWNER::delete);
    assertThat(heard).isEmpty();
    assertThat(failures).singleElement().asString().contains("nullable(...)");
  }

  @Test
  void absentAndNullDiffer() {
    PathOptic a = Optics.path("a");
    var store = storeOf(map());
    store.subscribe(a, this::hear);
    store.dispatch(state -> a.set(state, null));
    store.dispatch(state -> Optics.path("b").set(state, 1));
    store.dispatch(a::delete);
    assertThat(heard).containsExactly("null > null", "null > null");
  }

  @Test
  void manyFociAreComparedOneByOne() {
    var store = storeOf(Shop.OPEN);
    store.subscribe(Optics.path("items.*.qty"), this::hear);
    store.subscribeAll(Shop.QUANTITIES, (before, after) -> hear(before.size(), after.get(0)));
    store.dispatch(shop -> Optics.path("items[0].name").set(shop, "coffee"));
    assertThat(heard).isEmpty();
    store.dispatch(shop -> Optics.path("items[1].qty").set(shop, 7));
    store.dispatch(shop -> Optics.path("items[0]").delete(shop));
    assertThat(heard).containsExactly("[1, 2] > [1, 7]", "2 > 1", "[1, 7] > [7]", "2 > 7");
  }

  @Test
  void aNumberThatATypedPathConvertsHasNotChanged() {
    var store = storeOf(map("price", 1_234));
    store.subscribe(
        Optics.path("price", BigDecimal.class), (before, after) -> hear(before, after.negate()));
    store.subscribe(Optics.path("price", BigInteger.class), this::hear);
    store.dispatch(state -> Optics.path("other").set(state, 1));
    store.dispatch(state -> Optics.path("price").set(state, 5));
    assertThat(heard).containsExactly("1234 > -5", "1234 > 5");
  }

  @Test
  void containersAreNeverComparedByContent() {
    record Incomparable() {
      @Override
      public boolean equals(Object other) {
        throw new AssertionError("equals was called");
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    var store = storeOf(map("a", List.of(new Incomparable())));
    store.subscribe(Optics.path("a"), (before, after) -> heard.add("list"));
    store.subscribe(Optics.path("a.*"), (before, after) -> heard.add("element"));
    store.dispatch(state -> map("a", List.of(new Incomparable())));
    assertThat(heard).containsExactly("list", "element");
  }
}

package dev.loupe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.jackson.Json;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DemoTourTest {
  private static final String STORY =
      """
      ItemAdded[sku=tea, qty=1]
        patch   [{"op":"add","path":"/items/0","value":{"sku":"tea","qty":1}}]
        shared  delivery
      ItemAdded[sku=milk, qty=2]
        patch   [{"op":"add","path":"/items/1","value":{"sku":"milk","qty":2}}]
        shared  delivery, items[0]
      QuantityChanged[sku=tea, qty=3]
        patch   [{"op":"replace","path":"/items/0/qty","value":3}]
        shared  delivery, items[1]
      CityChanged[city=Oslo]
        patch   [{"op":"replace","path":"/delivery/address/city","value":"Oslo"}]
        shared  items
      ItemRemoved[sku=milk]
        patch   [{"op":"remove","path":"/items/1"}]
        shared  delivery, items[0]
      Undo the last event
        patch   [{"op":"add","path":"/items/1","value":{"sku":"milk","qty":2}}]
        shared  delivery, items[0]
      End: {"delivery":{"method":"post","address":{"city":"Oslo","country":"Norway"}},\
      "items":[{"sku":"tea","qty":3},{"sku":"milk","qty":2}]}
      """;

  @Test
  void recordsAndMapsTellTheSameStory() {
    assertThat(DemoRun.of().success()).containsSubsequence("== Records", STORY, "== JSON", STORY);
  }

  @Property(seed = "1")
  void bothReducersAgreeOnAnyEvents(@ForAll long seed) {
    List<Event> events = RandomEvents.of(new Random(seed), 20);
    assertThat(Json.write(JsonCart.REDUCER.replay(JsonCart.EMPTY, events)))
        .isEqualTo(Json.write(Cart.REDUCER.replay(Cart.EMPTY, events)));
  }
}

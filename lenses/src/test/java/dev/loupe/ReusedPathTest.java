package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Box;
import dev.loupe.Model.Card;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.Model.Order;
import dev.loupe.Model.Shop;
import dev.loupe.optic.Traversal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A path remembers what it met first, and that must never show. */
class ReusedPathTest {
  @Test
  void onePathServesMapsOfEveryShape() {
    PathOptic path = Optics.at("x", "y");
    List<String> shapes =
        List.of(
            "{'a':0,'x':{'b':0,'y':1}}",
            "{'x':{'y':1}}",
            "{'x':{'y':1,'b':0},'a':{'y':0}}",
            "{'a':0,'x':{'b':0,'c':0}}");
    for (String shape : shapes) {
      assertThat(path.set(Deep.freeze(json(shape)), 2)).isEqualTo(path.set(json(shape), 2));
      assertThat(path.delete(Deep.freeze(json(shape)))).isEqualTo(path.delete(json(shape)));
    }
  }

  @Test
  void onePathServesRecordsOfEveryClass() {
    PathOptic label = Optics.at("value", "label");
    for (int round = 0; round < 2; round++) {
      assertThat(label.set(new Box<>(new Card("a", "1")), "b").value())
          .isEqualTo(new Card("b", "1"));
      assertThat(label.set(new Box<>(new Cash("a", 1)), "b").value()).isEqualTo(new Cash("b", 1));
      assertThat(label.set(new Box<>(map()), "b").value()).isEqualTo(map("label", "b"));
    }
  }

  @Test
  void anEditStartsAgainWhenItsParentChanges() {
    Object start = Deep.freeze(json("{'a':{'x':0,'y':0},'b':{'x':0},'l':[{'x':0},{'x':0}]}"));
    Object result =
        Optics.edit(start)
            .set("a.x", 1)
            .set("a.y", 1)
            .set("b.x", 2)
            .set("b.x", 3)
            .set("b", map())
            .set("b.y", 4)
            .set("b.z", 5)
            .set("l.1.x", 6)
            .set("l.1.x", 7)
            .delete("l.0")
            .set("l.1.x", 8)
            .value();
    assertThat(result)
        .isEqualTo(json("{'a':{'x':1,'y':1},'b':{'y':4,'z':5},'l':[{'x':7},{'x':8}]}"));
  }

  @Test
  void aWildcardStepThatFailsLeavesNoTrace() {
    Edit<Object> edit =
        Optics.edit(Deep.freeze(json("[{'n':0},{'n':0}]"))).set("0.n", 1).set("1.n", "text");
    assertRefused(() -> edit.update("*.n", v -> v + 1), "found String");
    assertThat(edit.value()).isEqualTo(json("[{'n':1},{'n':'text'}]"));
  }

  @Test
  void aTraversalPassesOverNullElementsAndReachesADefault() {
    Traversal<Order, Integer> quantities =
        Optics.of(Order.class).each(Order::items).field(Item::qty);
    Order holes = new Order(Arrays.asList(null, new Item("a", 1)), null, null);
    assertThat(quantities.set(holes, 2).items()).containsExactly(null, new Item("a", 2));
    Traversal<Shop, Integer> defaulted =
        Optics.of(Shop.class).key(Shop::orders, "new").orElse(holes).andThen(quantities);
    assertThat(defaulted.set(Model.SHOP, 1).orders()).containsEntry("new", holes);
    assertRefused(() -> quantities.set(holes, null), "Order.items[*].qty", "found null where int");
  }
}

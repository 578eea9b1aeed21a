package dev.loupe;

import static dev.loupe.optic.OpticException.Kind.LIMIT;
import static dev.loupe.optic.OpticException.Kind.NOT_ALLOWED;
import static dev.loupe.optic.OpticException.Kind.NOT_FOUND;
import static dev.loupe.optic.OpticException.Kind.OTHER;
import static dev.loupe.optic.OpticException.Kind.SYNTAX;
import static dev.loupe.optic.OpticException.Kind.TEST_FAILED;
import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.optic.OpticException;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What a program can read from a refusal. */
class ErrorKindTest {
  record Item(String sku, int qty) {}

  record Order(List<Item> items, Item gift, LocalDate day) {}

  static final class HashMap {}

  static final Order ORDER = new Order(List.of(new Item("tea", 1)), null, LocalDate.EPOCH);

  @Test
  void aWriteTellsItsKindAndPlace() {
    assertFails(() -> Optics.path("items[0].qty").set(ORDER, "2"), WRONG_TYPE, "items[0].qty");
    assertFails(() -> Optics.path("items[0].size.x").set(ORDER, 2), NOT_FOUND, "items[0].size");
    assertFails(() -> Optics.path("day.year").set(ORDER, 2), UNSUPPORTED, "day.year");
    assertFails(() -> Optics.path("items[5000]").set(ORDER, null), LIMIT, "items[5000]");
    assertFails(
        () -> Optics.path("items[0]").merge(ORDER, map("qty", "2")), WRONG_TYPE, "items[0].qty");
    assertFails(
        () -> Optics.lens(Order::gift).field(Item::qty).set(ORDER, 1), NOT_FOUND, "gift.qty");
  }

  @Test
  void aWholeValueToolTellsItsKindAndPlace() {
    assertFails(
        () -> Deep.merge(ORDER, map("gift", map("sku", 1, "qty", 1))), WRONG_TYPE, "gift.sku");
    assertFails(() -> Deep.omit(ORDER, "items.*.qty"), WRONG_TYPE, "items[0].qty");
    assertFails(() -> Deep.merge(ORDER, "text"), WRONG_TYPE, "");
    List<Object> cycle = list();
    cycle.add(cycle);
    assertThat(refusalOf(() -> Deep.freeze((Object) cycle)).kind()).isEqualTo(LIMIT);
  }

  @Test
  void buildingAnOpticTellsItsKind() {
    assertFails(() -> Optics.path("a["), SYNTAX, "");
    assertFails(() -> Optics.pointer("a"), SYNTAX, "");
    assertFails(() -> Optics.path("a".repeat(70_000)), LIMIT, "");
    assertFails(() -> Optics.path(Order.class, "gift.size", Integer.class), NOT_FOUND, "gift.size");
    assertFails(() -> Optics.lens((Order order) -> order.gift()), UNSUPPORTED, "");
  }

  @Test
  void aPatchTellsItsOperationAndPointer() {
    assertOperationFails(
        "{'op':'test','path':'/items/0/qty','value':2}", TEST_FAILED, "/items/0/qty");
    assertOperationFails("{'op':'remove','path':'/items/1'}", NOT_FOUND, "/items/1");
    assertOperationFails("{'op':'move','from':'/items/7','path':'/gift'}", NOT_FOUND, "/items/7");
    assertOperationFails("{'op':'copy','from':'/day','path':'/gift'}", WRONG_TYPE, "/gift");
    assertOperationFails(
        "{'op':'add','path':'/gift','value':{'sku':'a','qty':'b'}}", WRONG_TYPE, "/gift/qty");
    assertOperationFails("{'op':'remove','path':''}", NOT_ALLOWED, "");
    assertOperationFails("{'op':'rename','path':'/gift'}", SYNTAX, "");
    assertFails(() -> Patch.from(map()), SYNTAX, "");
  }

  @Test
  void theReleasedConstructorsGiveOther() {
    for (OpticException made : List.of(new OpticException("m"), new OpticException("m", null))) {
      assertThat(made.kind()).isEqualTo(OTHER);
      assertThat(made.path()).isEmpty();
      assertThat(made.operation()).isEmpty();
    }
  }

  @Test
  void aClassThatSharesItsNameWithTheJdksIsNamedInFull() {
    assertRefused(() -> Optics.path("a").set(new HashMap(), 1), "found " + HashMap.class.getName());
  }

  @Test
  void explainSaysWhyAnObjectIsClosed() {
    assertThat(Optics.path("day.year").get(ORDER)).isNull();
    assertThat(Optics.path("day.year").explain(ORDER).toString())
        .contains("LocalDate, which Loupe cannot open");
    assertThat(Optics.path("a").explain(new HashMap()).toString())
        .contains("cannot open", "immutables-interop");
  }

  private static void assertFails(ThrowingCallable call, OpticException.Kind kind, String path) {
    OpticException failure = refusalOf(call);
    assertThat(List.of(failure.kind(), failure.path())).containsExactly(kind, path);
    assertThat(failure.operation()).isEmpty();
  }

  private static void assertOperationFails(
      String operation, OpticException.Kind kind, String path) {
    String patch = "[{'op':'test','path':'/gift','value':null}," + operation + "]";
    OpticException failure =
        refusalOf(
            () -> {
              var unused = Patch.from(json(patch)).apply(ORDER);
            });
    assertThat(List.of(failure.kind(), failure.path())).containsExactly(kind, path);
    assertThat(failure.operation()).hasValue(1);
  }

  @Test
  void aWildcardTellsTheChildThatFailed() {
    Object root = map("a", list(map("n", 1), map("n", "x")));
    assertFails(() -> Optics.path("*.*.n").update(root, v -> v + 1), WRONG_TYPE, "a[1].n");
    assertFails(
        () -> Optics.path("a").first(item -> true).key("n").insert(root, 0, 0),
        WRONG_TYPE,
        "a[0].n");
    assertFails(() -> Optics.path("items[0].*").delete(ORDER), WRONG_TYPE, "items[0].qty");
  }
}

package dev.loupe.jsonpath;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Deep;
import dev.loupe.Explanation;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import dev.loupe.optic.OpticException;
import dev.loupe.optic.Traversal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Queries on what JSON does not have: records, sets, optionals, enums and dates. */
class JavaValuesTest {
  enum Size {
    SMALL,
    LARGE
  }

  record Item(String name, int qty, BigDecimal price, Size size, Optional<String> password) {}

  record Shop(String name, List<Item> items, Set<String> tags, Map<Integer, Instant> opened) {}

  static final class Vault {
    final String password = "s";
  }

  static final class Stateless {}

  private final Item tea = new Item("tea", 1, new BigDecimal("9.90"), Size.SMALL, Optional.of("s"));
  private final Item jam =
      new Item("jam", 4, new BigDecimal("10.00"), Size.LARGE, Optional.empty());
  private final Shop shop =
      new Shop(
          "corner",
          List.of(tea, jam),
          Set.of("new"),
          Map.of(7, Instant.parse("2030-01-01T09:30:00.5Z")));

  @Test
  void aRecordIsAnObject() {
    Shop more = Query.of("$.items[?@.price < 10].qty").update(shop, v -> v + 1);
    assertThat(more.items()).extracting(Item::qty).containsExactly(2, 4);
    assertThat(more.items().get(1)).isSameAs(jam);
    assertThat(Query.of("$.items[?length(@) == 5].name").getAll(shop))
        .containsExactly("tea", "jam");
    assertThat(Query.of("$[?@ == $[1]]").getAll(list(tea, Json.parse(Json.write(tea))))).hasSize(2);
    assertRefused(() -> Query.of("$..qty").set(shop, "x"), "found String where int is declared");
  }

  @Test
  void getGivesTheValueOfASingularQueryAndAListForAnyOther() {
    assertThat(Query.of("$.items[-1].name").get(shop)).isEqualTo("jam");
    assertThat(Query.of("$.items[2].name").get(shop)).isNull();
    assertThat(Query.of("$.items[2].name").orElse("none").get(shop)).isEqualTo("none");
    assertThat(Query.of("$.items[0,0].name").get(shop)).isEqualTo(List.of("tea", "tea"));
    assertThat(Query.of("$..nothing").get(shop)).isEqualTo(List.of());
    assertThat(Query.of("$..nothing").explain(shop).reason())
        .isEqualTo(Explanation.Reason.NO_MATCH);
    assertThat(Query.of("$..name")).hasToString("$..name").isEqualTo(Query.of("$..name"));
  }

  @Test
  void anOptionalIsLookedThroughAndAnEmptyOneIsAbsent() {
    assertThat(Query.of("$..password").getAll(shop)).containsExactly("s");
    assertThat(Query.of("$.items[?!@.password].name").getAll(shop)).containsExactly("jam");
    assertThat(Query.of("$..password").set(shop, "*").items())
        .extracting(Item::password)
        .containsExactly(Optional.of("*"), Optional.empty());
    assertThat(Deep.omit(shop, Query.of("$..password")).items())
        .allMatch(item -> item.password().isEmpty());
    Object nested = map("a", Optional.of(map("n", 1, "m", 2)));
    assertThat(Query.of("$..n").delete(nested))
        .isEqualTo(Deep.omit(nested, Query.of("$.a.n")))
        .isEqualTo(map("a", Optional.of(map("m", 2))));
  }

  @Test
  void aSetsElementsHaveNoIndex() {
    assertThat(Query.of("$.tags[0,0:1]").getAll(shop)).isEmpty();
    assertThat(Query.of("$.tags[?@ == 'new']").set(shop, "old").tags()).containsExactly("old");
  }

  @Test
  void leavesCompareAsTheirJsonAndTimesInOrder() {
    assertThat(Query.of("$.items[?@.size == 'LARGE' && match(@.size, 'L.*')].name").getAll(shop))
        .containsExactly("jam");
    assertThat(Query.of("$.opened[?@ > '2030-01-01T09:30:00Z']").getAll(shop)).hasSize(1);
    assertThat(Query.of("$.opened['7']").has(shop)).isTrue();
    assertThat(Query.of("$[?@ < 1e400]").getAll(list(Double.NaN, Double.POSITIVE_INFINITY, 1f)))
        .containsExactly(1f);
  }

  @Test
  void aTypedQueryPassesOverOtherTypes() {
    Traversal<Shop, String> texts = Query.of("$.items[0].*", String.class);
    assertThat(texts.getAll(shop)).containsExactly("tea", "s");
    assertThat(texts.set(shop, "x").items().get(0))
        .isEqualTo(new Item("x", 1, tea.price(), Size.SMALL, Optional.of("x")));
    assertThat(Query.<Shop, Long>of("$..qty", Long.class).update(shop, n -> n * 2).items())
        .extracting(Item::qty)
        .containsExactly(2, 8);
  }

  @Test
  void aWriteRefusesAnObjectThatCouldHideAMatch() {
    Object event = map("password", "s", "vault", new Vault(), "day", LocalDate.EPOCH);
    PathOptic secrets = Query.of("$..password");
    assertThat(secrets.getAll(event)).containsExactly("s");
    assertRefused(() -> secrets.delete(event), "Vault, which Loupe cannot open");
    assertRefused(() -> Deep.omit(event, secrets), "Vault, which Loupe cannot open");
    assertThat(secrets.has(Deep.omit(event, secrets.ifPresent()))).isFalse();
  }

  @Test
  void thatRefusalSaysWhereTheObjectIs() {
    Object event = map("a", list(1, map("b", Optional.of(new Vault()))));
    PathOptic secrets = Optics.path("a.*").andThen(Query.of("$..password"));
    assertThatThrownBy(() -> Query.of("$..password").delete(event))
        .hasMessageContaining("ifPresent()")
        .isInstanceOfSatisfying(
            OpticException.class, e -> assertThat(e.path()).isEqualTo("a[1].b"));
    Vault vault = new Vault();
    assertThat(Deep.omit(map("a", list(vault, map("password", "s"))), secrets.ifPresent()))
        .isEqualTo(map("a", list(vault, map())));
  }

  @Test
  void aWriteRefusesAHolderFromTheJdk() {
    for (Object holder :
        List.of(
            Map.entry("k", tea),
            new AtomicReference<>(tea),
            CompletableFuture.completedFuture(tea))) {
      assertRefused(() -> Deep.omit(list(holder), Query.of("$..password")), "cannot open");
    }
  }

  @Test
  void aWritePassesOverWhatHoldsNothing() {
    Stateless none = new Stateless();
    assertThat(Query.of("$..password").delete(map("password", "s", "a", none, "b", Item.class)))
        .isEqualTo(map("a", none, "b", Item.class));
  }
}

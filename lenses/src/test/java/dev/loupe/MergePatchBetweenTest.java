package dev.loupe;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.loupe.Model.Box;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Shop;
import dev.loupe.Model.User;
import dev.loupe.optic.OpticException;
import dev.loupe.testing.Documents;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MergePatchBetweenTest {
  @Property(seed = "82", tries = 3000)
  void thePatchGivesTheSecondDocumentOrNoneCould(@ForAll long seed) {
    Random random = new Random(seed);
    Object before = Deep.freeze(Documents.value(random, 4));
    Object after =
        random.nextBoolean()
            ? Documents.value(random, 4)
            : Deep.merge(before, Documents.object(random, 3));
    if (addsNull(before, after)) {
      OpticException refusal =
          catchThrowableOfType(OpticException.class, () -> Deep.mergePatchBetween(before, after));
      assertThat(Optics.path(refusal.path()).getOrElse(after, "absent")).isNull();
    } else {
      Object patch = Deep.mergePatchBetween(before, after);
      assertThat(Deep.mergePatch(before, patch)).isEqualTo(after);
      assertThat(byTheRfc(before, patch)).isEqualTo(after);
    }
  }

  @Property(seed = "83", tries = 1000)
  void thePatchGivesTheSecondRecord(@ForAll long seed) {
    Random random = new Random(seed);
    PathOptic payments = Optics.path("orders.*.payment");
    Shop before = payments.set(Model.shop(random), new Cash("a", 1));
    Shop after = payments.set(Model.shop(random), new Cash("b", random.nextInt(2)));
    assertThat(Deep.mergePatch(before, Deep.mergePatchBetween(before, after))).isEqualTo(after);
  }

  @Test
  void thePatchHoldsOnlyWhatChanged() {
    Object before = map("a", map("x", 1, "y", 2), "same", 10, "nil", null, "list", list(1, 2));
    Object after = map("a", map("x", 1, "z", 3), "same", 10.0, "nil", null, "list", list(1, null));
    assertThat(Deep.mergePatchBetween(before, after))
        .isEqualTo(map("a", map("y", null, "z", 3), "list", list(1, null)));
    User moved = Optics.edit(Model.ANN).set("address.city", "Bodø").delete("name").value();
    assertThat(Deep.mergePatchBetween(Model.ANN, moved))
        .isEqualTo(map("name", null, "address", map("city", "Bodø")));
  }

  @Test
  void equalValuesGiveAPatchThatChangesNothing() {
    assertThat(Deep.mergePatchBetween(Model.SHOP, Model.SHOP)).isEqualTo(map());
    assertThat(Deep.mergePatchBetween(list(1), list(1))).isEqualTo(list(1));
    assertThat(Deep.mergePatchBetween(null, null)).isNull();
  }

  @Test
  void keysKeepTheirType() {
    LocalDate day = LocalDate.of(2026, 3, 1);
    Object before = Map.of(day, 1);
    Object after = Map.of(day.plusDays(1), 2);
    assertThat(Deep.mergePatch(before, Deep.mergePatchBetween(before, after))).isEqualTo(after);
  }

  @Test
  void aStoredNullIsRefused() {
    assertInexpressible(map("a", 1), map("a", null), "a");
    assertInexpressible(map(), map("a", Optional.empty()), "a");
    assertInexpressible(map("a", 1), map("a", map("b", map("c", null))), "a.b.c");
    assertInexpressible(map(), map("a", new Box<>(map("b", null))), "a.value.b");
  }

  @Test
  void anObjectThatWouldBeReplacedWholeIsRefused() {
    Shop cash = Optics.path("orders.o1.payment").set(Model.SHOP, new Cash("main", 1));
    assertInexpressible(Model.SHOP, cash, "orders.o1.payment");
    assertInexpressible(map("a", map("x", 1)), map("a", new Box<>(1)), "a");
    assertInexpressible(new Box<>(1), map("value", 1), "");
    assertInexpressible(map("a", Model.Tier.GOLD), map("a", map()), "a");
    assertInexpressible(map("a", Map.of(1, 1, "1", 1)), map("a", Map.of(1, 2, "1", 1)), "a");
    Map<String, Object> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.put("k", 1);
    assertInexpressible(map("a", anyCase), map("a", map("K", 1)), "a");
  }

  @Test
  void sharedBranchesAreNotVisited() {
    Map<String, Object> cycle = new HashMap<>();
    cycle.put("self", cycle);
    Object before = map("shared", cycle, "n", 1);
    assertThat(Deep.mergePatchBetween(before, map("shared", cycle, "n", 2))).isEqualTo(map("n", 2));
    assertRefused(() -> Deep.mergePatchBetween(map(), before), "cycle");
  }

  @Test
  void theDeepestValueFitsTheStack() {
    PathOptic deepest = Optics.path("a" + ".a".repeat(998));
    Object after = deepest.set(map(), 2);
    assertThat(deepest.get(Deep.mergePatchBetween(deepest.set(map(), 1), after))).isEqualTo(2);
    assertThat(deepest.get(Deep.mergePatchBetween(map(), after))).isEqualTo(2);
  }

  private static void assertInexpressible(Object before, Object after, String path) {
    assertThat(refusalOf(() -> Deep.mergePatchBetween(before, after)))
        .returns(UNSUPPORTED, OpticException::kind)
        .returns(path, OpticException::path)
        .hasMessageContaining("Patch.diff");
  }

  /** Whether an object outside any list has a null that it did not have before. */
  private static boolean addsNull(Object before, Object after) {
    Map<?, ?> old = before instanceof Map<?, ?> map ? map : Map.of();
    return after instanceof Map<?, ?> next
        && next.keySet().stream()
            .anyMatch(
                key ->
                    next.get(key) == null
                        ? !old.containsKey(key) || old.get(key) != null
                        : addsNull(old.get(key), next.get(key)));
  }

  /** Applies a merge patch without Loupe's help. */
  private static Object byTheRfc(Object target, Object patch) {
    if (!(patch instanceof Map<?, ?> changes)) {
      return patch;
    }
    Map<Object, Object> result = new HashMap<>(target instanceof Map<?, ?> map ? map : Map.of());
    changes.forEach(
        (key, value) -> {
          if (value == null) {
            result.remove(key);
          } else {
            result.put(key, byTheRfc(result.get(key), value));
          }
        });
    return result;
  }
}

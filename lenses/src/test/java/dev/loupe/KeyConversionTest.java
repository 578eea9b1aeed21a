package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One rule for keys, whichever operation brings them. */
class KeyConversionTest {
  enum Color {
    RED,
    BLUE
  }

  record Id(int value) {}

  record Dates(Map<LocalDate, Integer> byDay) {}

  record Texts(Map<CharSequence, Integer> byName) {}

  static List<Object> keys() {
    return List.of(
        Color.RED,
        7L,
        new UUID(1, 2),
        true,
        'c',
        LocalDate.of(2030, 1, 1),
        Instant.EPOCH,
        Duration.ofHours(2),
        URI.create("urn:a"),
        new BigDecimal("1.10"),
        2.5);
  }

  @ParameterizedTest
  @MethodSource("keys")
  void textReachesATypedKey(Object key) {
    assertEveryOperationReaches(key, key.toString());
  }

  @ParameterizedTest
  @MethodSource("keys")
  void aTypedKeyReachesText(Object key) {
    assertEveryOperationReaches(key.toString(), key);
  }

  @ParameterizedTest
  @MethodSource("keys")
  void aNewKeyTakesTheTypeOfTheOthers(Object key) {
    Map<Object, Object> expected = Map.of("other", 0, key.toString(), 1);
    Map<Object, Object> before = Map.of("other", 0);
    assertThat(Optics.at(key).set(before, 1)).isEqualTo(expected);
    assertThat(Optics.edit(before).set(Optics.at(key), 1).value()).isEqualTo(expected);
    assertThat(Deep.merge(before, Map.of(key, 1))).isEqualTo(expected);
  }

  @Test
  void aMergeGivesTextKeysToAMapOfText() {
    assertThat(Deep.merge(json("{'1':'a'}"), Map.of(1, "b", 2, "c")))
        .isEqualTo(Map.of("1", "b", "2", "c"));
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder")
  void textOfAnotherClassIsFoundByItsCharacters() {
    CharSequence held = new StringBuilder("k");
    assertEveryOperationReaches(held, "k");
    assertEveryOperationReaches("k", held);
    assertThat(Optics.path("byName.k").set(new Texts(Map.of(held, 1)), 2).byName())
        .isEqualTo(Map.of(held, 2));
  }

  @Test
  void aDeclaredKeyTypeTakesText() {
    Dates one = Optics.path("byDay.2030-01-01").set(new Dates(Map.of()), 1);
    assertThat(one.byDay()).isEqualTo(Map.of(LocalDate.of(2030, 1, 1), 1));
    assertThat(Optics.path("byDay.2030-01-01").delete(one).byDay()).isEmpty();
    assertThat(Optics.path("byDay.2030-01-02").delete(one)).isSameAs(one);
    assertRefused(() -> Optics.path("byDay.soon").set(one, 2), "keys are of type LocalDate");
  }

  @Test
  void textCannotTakeAwayAKeyThatItCannotName() {
    Map<Object, Object> byId = Map.of(new Id(1), "secret");
    assertRefused(() -> Optics.path("1").delete(byId), "keys are of type Id", "Optics.at");
    assertRefused(() -> Optics.path("1").clear(byId), "keys are of type Id");
    assertRefused(() -> Deep.omit(byId, "1"), "keys are of type Id");
    assertRefused(() -> Deep.mergePatch(byId, map("1", null)), "keys are of type Id");
    assertThat(Optics.path("1").has(byId)).isFalse();
    assertThat(Optics.path("1").explain(byId).toString()).contains("keys are of type Id");
    assertThat(Optics.at(new Id(1)).delete(byId)).isEmpty();
  }

  @Test
  void aWildcardOrIfPresentPassesOverSuchAMap() {
    Map<String, Object> root = map("byId", Map.of(new Id(1), 1), "user", map("pw", 1));
    assertThat(Optics.path("*.pw").delete(root)).containsEntry("user", Map.of());
    assertThat(Deep.omit(root, "*.pw")).containsEntry("user", Map.of());
    assertThat(Optics.path("byId.pw").ifPresent().delete(root)).isSameAs(root);
  }

  private static void assertEveryOperationReaches(Object held, Object given) {
    Map<Object, Object> before = Map.of(held, 1);
    Map<Object, Object> after = Map.of(held, 2);
    PathOptic path = Optics.at(given);
    assertThat(path.get(before)).isEqualTo(1);
    assertThat(path.set(before, 2)).isEqualTo(after);
    assertThat(Optics.edit(before).set(path, 5).set(path, 2).value()).isEqualTo(after);
    assertThat(Deep.merge(before, Map.of(given, 2))).isEqualTo(after);
    assertThat(path.delete(before)).isEmpty();
    assertThat(Deep.omit(before, path)).isEmpty();
    assertThat(Deep.pick(before, path)).isSameAs(before);
    assertThat(Deep.mergePatch(before, Collections.singletonMap(given, null))).isEmpty();
    String pointer = "/" + given;
    assertThat(Patch.from(list(map("op", "add", "path", pointer, "value", 2))).apply(before))
        .isEqualTo(after);
    assertThat(Patch.from(list(map("op", "remove", "path", pointer))).apply(before)).isEmpty();
  }
}

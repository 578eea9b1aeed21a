package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Model.Box;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.Model.Tier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcollections.MapPSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PStack;
import org.pcollections.PVector;

/** A value must fit the declared type, element types included. */
@SuppressWarnings("ArrayRecordComponent") // Users have these, so Loupe must work on them.
class DeclaredTypeTest {
  record Kinds(
      ArrayList<Long> arrayList,
      PVector<Long> vector,
      PStack<Long> stack,
      Deque<Long> deque,
      long[] array,
      Collection<? extends Long> collection,
      Set<Long> set,
      PSet<Long> pset,
      SortedSet<Long> sortedSet,
      HashSet<Long> hashSet,
      EnumSet<Tier> enumSet,
      Map<Long, Long> map,
      PMap<Long, Long> pmap,
      SortedMap<Long, Long> sortedMap,
      TreeMap<Long, Long> treeMap,
      ConcurrentMap<Long, Long> concurrent,
      EnumMap<Tier, Long> enumMap,
      List<Long>[] lists,
      char letter) {}

  private static final Kinds NONE =
      new Kinds(
          null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
          null, null, null, 'a');

  record Note(String text, @Nullable String author, Optional<Tier> tier) {}

  record Notes(List<Note> all, Box<List<Long>> box) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arrayList",
        "vector",
        "stack",
        "deque",
        "array",
        "collection",
        "set",
        "pset",
        "sortedSet",
        "hashSet"
      })
  void aListFillsAnyCollection(String name) {
    Kinds filled = Optics.at(name).set(NONE, list(1, 2.0));
    assertThat(Optics.at(name).each().getAll(filled)).containsExactly(1L, 2L);
    assertRefused(() -> Optics.at(name).set(NONE, list(1, "x")), "in [1]", "found String");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "pmap", "sortedMap", "treeMap", "concurrent"})
  void aMapFillsAnyMap(String name) {
    assertThat(Optics.at(name).get(Optics.at(name).set(NONE, map("1", 2))))
        .isEqualTo(Map.of(1L, 2L));
    assertRefused(() -> Optics.at(name).set(NONE, map("x", 2)), "keys are of type Long");
    assertRefused(() -> Optics.at(name).set(NONE, list()), "found ArrayList where");
  }

  @Test
  void stringsBecomeEnumsAndCharacters() {
    assertThat(Optics.path("tier").set(Model.ANN, "GOLD").tier()).isEqualTo(Tier.GOLD);
    assertThat(Optics.path("enumSet").set(NONE, list("GOLD")).enumSet()).containsExactly(Tier.GOLD);
    assertThat(Optics.path("enumMap.GOLD").set(NONE, 1).enumMap()).isEqualTo(Map.of(Tier.GOLD, 1L));
    assertThat(Optics.path("letter").set(NONE, "b").letter()).isEqualTo('b');
    assertThat(Optics.path("lists").set(NONE, list(list(1))).lists()[0]).containsExactly(1L);
    assertRefused(
        () -> Optics.path("tier").set(Model.ANN, "gold"), "no constant of Tier", "BASIC, GOLD");
    assertRefused(() -> Optics.path("letter").set(NONE, "bc"), "found String where char");
  }

  @Test
  void aValueThatFitsIsStoredAsItIs() {
    List<Item> items = new ArrayList<>(Arrays.asList(new Item("x", 1), null));
    assertThat(Optics.path("items").set(Model.ORDER, items).items()).isSameAs(items);
  }

  @Test
  void aMapBecomesARecordByComponentName() {
    Notes notes = new Notes(List.of(), new Box<>(List.of()));
    assertThat(Optics.path("all").push(notes, map("text", "t")).all())
        .containsExactly(new Note("t", null, Optional.empty()));
    assertThat(
            Optics.path("all.0").set(notes, map("text", "t", "tier", "GOLD")).all().get(0).tier())
        .contains(Tier.GOLD);
    assertThat(Optics.path("box").set(notes, new Box<>(list(1))).box().value()).containsExactly(1L);
    assertThat(Optics.path("box.value").push(notes, 1).box().value()).containsExactly(1L);
    assertThat(Optics.path("payment").set(Model.ORDER, map("label", "l", "cents", 1)).payment())
        .isEqualTo(new Cash("l", 1));
    assertRefused(() -> Optics.path("all.0").set(notes, map()), "needs the component \"text\"");
    assertRefused(
        () -> Optics.path("all.0").set(notes, map("text", "t", "autor", "a")),
        "Did you mean \"author\"?");
    assertRefused(
        () -> Optics.path("payment").set(Model.ORDER, map("label", "l")),
        "match no case of Payment");
  }

  @Test
  void aMapThatMatchesSeveralCasesIsRefused() {
    assertRefused(
        () -> Optics.path("light").set(new Signal(new On()), map()), "several cases of Light");
  }

  sealed interface Light {}

  record On() implements Light {}

  record Off() implements Light {}

  record Signal(Light light) {}

  @Test
  void noConversionLosesAnything() {
    assertRefused(() -> Optics.path("set").set(NONE, list(1, 1L)), "would lose");
    assertRefused(
        () -> Optics.path("sortedMap").set(NONE, new TreeMap<>(Map.of(1, 1)).descendingMap()),
        "order would be lost");
    assertThat(Optics.path("sortedMap").set(NONE, new TreeMap<>(Map.of(1, 1))).sortedMap())
        .isEqualTo(Map.of(1L, 1L));
    assertRefused(
        () -> Optics.path("arrayList").set(NONE, Set.of(1L)), "found Set where ArrayList<Long>");
    assertRefused(() -> Optics.path("name").set(Model.ANN, 1), "found Integer where String");
    assertRefused(
        () -> Optics.path("address.zip").set(Model.ANN, "1"),
        "found String where int",
        "Json.using(mapper)");
    assertRefused(
        () -> Optics.path("address.zip").set(Model.ANN, new BigDecimal("1e999999999")),
        "does not fit");
  }

  @Test
  void aMessageShowsNoStoredValue() {
    assertThatThrownBy(() -> Optics.path("tier").set(Model.ANN, "hunter2"))
        .message()
        .doesNotContain("hunter2", "Ann", "Oslo");
  }

  @Test
  void aComponentDeclaredAsMapPSetTakesAList() {
    record Tags(MapPSet<String> all) {}
    assertThat(Optics.path("all").set(new Tags(null), List.of("b", "a")).all())
        .containsExactly("b", "a");
  }
}

package dev.loupe.immutables;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedMultiset;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuavaTest {
  private static final PathOptic ROOT = Optics.path("");
  private static final Comparator<String> REVERSE = Comparator.reverseOrder();

  private record Declared(
      ImmutableList<Long> list,
      ImmutableSortedSet<String> set,
      ImmutableSortedMap<Integer, String> map,
      ImmutableBiMap<String, Integer> both) {}

  @Test
  void aListStaysAList() {
    ImmutableList<String> list = ImmutableList.of("a", "b", "c").reverse();
    ImmutableList<String> changed = Optics.edit(list).delete("[0]").insert("", "x", 1).value();
    assertThat(changed).containsExactly("b", "x", "a");
  }

  @Test
  void aSetAndAMapKeepTheirOrder() {
    ImmutableSet<String> set = ROOT.push(ImmutableSet.of("z", "a"), "m");
    assertThat(set).containsExactly("z", "a", "m");
    assertThat(ROOT.push(set, "a")).isSameAs(set);
    ImmutableMap<String, Integer> map =
        Optics.edit(ImmutableMap.of("z", 1, "a", 2, "k", 3))
            .set("m", 4)
            .set("z", 5)
            .delete("k")
            .value();
    assertThat(map).containsExactly(Map.entry("z", 5), Map.entry("a", 2), Map.entry("m", 4));
  }

  @Test
  void sortedKindsKeepTheirComparatorEvenWhenEmpty() {
    ImmutableSortedSet<String> set =
        ROOT.push(ImmutableSortedSet.orderedBy(REVERSE).build(), "a", "b");
    assertThat(set).containsExactly("b", "a");
    ImmutableSortedMultiset<String> bag =
        ROOT.push(ImmutableSortedMultiset.orderedBy(REVERSE).add("a").build(), "b", "a");
    assertThat(bag).containsExactly("b", "a", "a");
    ImmutableSortedMap<String, Integer> map =
        Optics.path("a").delete(ImmutableSortedMap.copyOf(Map.of("a", 1), REVERSE));
    assertThat(map.comparator()).isSameAs(REVERSE);
    assertThat(Deep.merge(map, Map.of("a", 1, "b", 2)).keySet()).containsExactly("b", "a");
  }

  @Test
  void enumKindsKeepTheOrderOfTheConstants() {
    assertThat(
            ROOT.push(Sets.immutableEnumSet(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY), DayOfWeek.MONDAY))
        .startsWith(DayOfWeek.MONDAY);
    ImmutableMap<DayOfWeek, Integer> map =
        Maps.immutableEnumMap(Map.of(DayOfWeek.FRIDAY, 1, DayOfWeek.SUNDAY, 2));
    assertThat(Optics.path("MONDAY").set(map, 3).keySet()).startsWith(DayOfWeek.MONDAY);
  }

  @Test
  void aMultisetKeepsItsCounts() {
    assertThat(ROOT.push(ImmutableMultiset.of("a", "a"), "a").count("a")).isEqualTo(3);
  }

  @Test
  void aBiMapRefusesADuplicateWithoutShowingIt() {
    ImmutableBiMap<String, String> map = ImmutableBiMap.of("a", "secret", "b", "x");
    assertThat(Optics.path("b").set(map, "y").inverse()).containsEntry("y", "b");
    assertThatThrownBy(() -> Optics.path("b").set(map, "secret"))
        .hasMessageContaining("under two keys")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aMapOfOneEntryIsABiMapOnlyWhereOneIsDeclared() {
    assertThat(Optics.path("b").set(ImmutableMap.of("a", 1), 1)).hasSize(2);
    Declared declared = new Declared(null, null, null, ImmutableBiMap.of("a", 1));
    assertThat(Optics.path("both.b").set(declared, 2).both().inverse()).containsEntry(2, "b");
  }

  @Test
  void nullsAndForeignKeysAreRefused() {
    assertRefused(
        () -> Optics.path("[3]").set(ImmutableList.of(1), 2), "ImmutableList cannot hold null");
    assertRefused(
        () -> Optics.path("a").set(ImmutableMap.of(), null), "ImmutableMap cannot hold null");
    assertRefused(() -> ROOT.push(ImmutableSortedSet.of("a"), 1), "ImmutableSortedSet", "type");
    assertThat(Optics.path("a").has(ImmutableSortedMap.of(1.5, 1))).isFalse();
  }

  @Test
  void plainDataFillsADeclaredKind() {
    Declared filled =
        Deep.merge(
            new Declared(null, null, null, null),
            json("{'list':[1],'set':['b','a'],'map':{'2':'b','1':'a'},'both':{'a':1}}"));
    assertThat(filled.list()).containsExactly(1L);
    assertThat(filled.set()).containsExactly("a", "b");
    assertThat(filled.map().keySet()).containsExactly(1, 2);
    assertThat(filled.both().inverse()).containsEntry(1, "a");
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Address;
import dev.loupe.Model.Box;
import dev.loupe.Model.Geo;
import dev.loupe.Model.Item;
import dev.loupe.Model.Opaque;
import dev.loupe.Model.Range;
import dev.loupe.Model.User;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.pcollections.PMap;
import org.pcollections.PVector;

/** What the recorded cases do not reach: records, wildcards, guards and refusals. */
@SuppressWarnings("ArrayRecordComponent") // Users have these, so Loupe must work on them.
class PathWriteTest {
  record Holder(
      List<String> names,
      Map<String, List<Integer>> groups,
      Set<Integer> codes,
      Optional<Map<String, Long>> extra,
      int[] slots,
      Object any) {}

  private static final Holder EMPTY = new Holder(null, null, null, Optional.empty(), null, null);

  @Test
  void createdContainersArePersistentAndOrdered() {
    Map<String, Object> made = Optics.path("z.list[1].k").set(null, 1);
    assertThat(Optics.path("a").set(made, 2))
        .isInstanceOf(PMap.class)
        .hasToString("{z={list=[null, {k=1}]}, a=2}");
    assertThat(Optics.path("z.list").get(made)).isInstanceOf(PVector.class);
    assertThat(Optics.path("a[-]").set(map(), 1)).isEqualTo(map("a", list(1)));
  }

  @Test
  void createdParentsFollowTheDeclaredTypes() {
    assertThat(Optics.path("groups.0.1").set(EMPTY, 5L).groups())
        .isEqualTo(Map.of("0", Arrays.asList(null, 5)));
    assertThat(Optics.path("extra.7").set(EMPTY, 5).extra()).contains(Map.of("7", 5L));
    assertThat(Optics.path("slots.0").set(EMPTY, 5).slots()).containsExactly(5);
    assertThat(Optics.path("any.a").set(EMPTY, 5).any()).isEqualTo(Map.of("a", 5));
    assertThat(Optics.path("codes").push(EMPTY, 1L).codes()).containsExactly(1);
    assertRefused(() -> Optics.path("slots.1").set(EMPTY, 5), "found null where int");
    assertRefused(() -> Optics.path("names.a").set(EMPTY, "x"), "no named keys");
    assertRefused(() -> Optics.path("codes.0").set(EMPTY, 1), "no key or index");
  }

  @Test
  void aPathNeverInventsARecordOrOverwritesAnObject() {
    assertRefused(
        () -> Optics.path("owner.manager.name").set(Model.SHOP, "x"),
        "Cannot set \"owner.manager.name\" at step \"name\"",
        "found null where User is declared",
        "?.");
    assertRefused(
        () -> Optics.path("owner.name.first").set(Model.SHOP, "x"),
        "found String where String is declared");
    assertRefused(
        () -> Optics.path("o.secret").set(map("o", new Opaque()), "x"),
        "found Opaque",
        "dev.loupe:immutables-interop");
    assertRefused(() -> Optics.path("o.secret").delete(map("o", new Opaque())), "found Opaque");
    assertRefused(() -> Optics.path("o.*").set(map("o", new Opaque()), 1), "found Opaque");
    assertRefused(
        () -> Optics.path("o").first(x -> true).set(map("o", new Opaque()), 1), "found Opaque");
    assertRefused(() -> Optics.path("o").push(map("o", new Opaque()), 1), "found Opaque");
    assertRefused(
        () -> Optics.path("o.year").set(map("o", LocalDate.EPOCH), 1),
        "found LocalDate",
        "Set it whole");
    assertRefused(
        () ->
            Optics.path("a")
                .set(tools.jackson.databind.node.JsonNodeFactory.instance.objectNode(), 1),
        "dev.loupe:jackson-interop");
    assertRefused(
        () -> Optics.path("owner.adress").set(Model.SHOP, 1),
        "User has no component \"adress\"",
        "Did you mean \"address\"?");
  }

  @Test
  void aListRefusesWhatItHasNoPlaceFor() {
    assertRefused(
        () -> Optics.path("xs.name").set(map("xs", list()), 1),
        "at step \"name\"",
        "found ArrayList",
        "Use an index");
    assertRefused(() -> Optics.path("[-2]").set(List.of(1), 1), "found List with too few elements");
    assertRefused(() -> Optics.path("a[-1]").set(map(), 1), "too few elements");
    assertRefused(() -> Optics.path("0").set(Set.of(1), 1), "found Set");
    assertRefused(
        () -> Optics.path("a").insert(map("a", Set.of()), 1, 0),
        "Cannot insert",
        "found Set, which is not a list");
    assertThat(Optics.path("[-2]").set(list(1, 2), 0)).isEqualTo(list(0, 2));
  }

  @Test
  void aGuardSkipsWhatIsMissing() {
    for (Object doc : List.of(map(), map("a", null), map("a", Optional.empty()))) {
      assertThat(Optics.path("a?.b.c").set(doc, 1)).isSameAs(doc);
      assertThat(Optics.path("x.y?.b").set(doc, 1)).isSameAs(doc);
      assertThat(Optics.path("a.b").ifPresent().set(doc, 1)).isSameAs(doc);
      assertThat(Optics.path("a.*.b").set(doc, 1)).isSameAs(doc);
    }
    assertThat(Optics.path("a?.b.c").set(map("a", map()), 1))
        .isEqualTo(json("{'a':{'b':{'c':1}}}"));
    assertThat(Optics.path("a").ifPresent().set(map("a", null), 1)).isEqualTo(map("a", 1));
    assertThat(Optics.path("owner.manager?.name").set(Model.SHOP, "x")).isSameAs(Model.SHOP);
    assertThat(Optics.path("owner.nope?.name").set(Model.SHOP, "x")).isSameAs(Model.SHOP);
    assertThat(Optics.path("?.a").<Object>set(null, 1)).isNull();
    Opaque opaque = new Opaque();
    assertThat(Optics.path("a").ifPresent().set(opaque, 1)).isSameAs(opaque);
  }

  @Test
  void wildcardsAndTestsChooseWhereToWrite() {
    assertThat(Optics.path("*.on").set(json("{'a':{},'b':{'on':0}}"), 1))
        .isEqualTo(json("{'a':{'on':1},'b':{'on':1}}"));
    assertThat(Optics.path("*").where(x -> x.equals(1)).set(list(1, 2, null, 1), 0))
        .isEqualTo(list(0, 2, null, 0));
    assertThat(Optics.path("").first(x -> x.equals(1)).set(map("a", 2, "b", 1, "c", 1), 0))
        .isEqualTo(map("a", 2, "b", 0, "c", 1));
    assertThat(Optics.path("*").update(new Range(1, 3), v -> v + 10)).isEqualTo(new Range(11, 13));
  }

  @Test
  void anOptionalIsFilledAndEmptied() {
    User named = Optics.path("nickname").set(Model.ANN, "A");
    assertThat(named.nickname()).contains("A");
    assertThat(Optics.path("nickname").set(named, Optional.of("B")).nickname()).contains("B");
    assertThat(Optics.path("nickname").set(named, null).nickname()).isEmpty();
    assertThat(Optics.path("nickname").set(Model.ANN, null)).isSameAs(Model.ANN);
    assertThat(
            Optics.path("*")
                .update(
                    list(OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(3)), v -> v * 2))
        .containsExactly(OptionalInt.of(2), OptionalLong.of(4), OptionalDouble.of(6));
    assertRefused(
        () -> Optics.path("0").set(list(OptionalInt.empty()), "x"), "found String where Integer");
  }

  @Test
  void pushAndInsertCheckTheirElements() {
    PathOptic items = Optics.path("items");
    assertThat(items.push(Model.ORDER, map("sku", "d", "qty", 4)).items())
        .endsWith(new Item("d", 4))
        .hasSize(4);
    assertThat(items.insert(Model.ORDER, new Item("d", 4), -1).items())
        .extracting(Item::sku)
        .containsExactly("a", "b", "d", "c");
    assertThat(items.push(Model.ORDER)).isSameAs(Model.ORDER);
    assertThat(Optics.path("tags").push(Model.ORDER, "new")).isSameAs(Model.ORDER);
    assertThat(Optics.path("tags").push(Model.ORDER, "new", "b").tags())
        .containsExactly("new", "b");
    assertThat(Optics.path("").push(list(), (Object[]) null)).containsExactly((Object) null);
    assertRefused(
        () -> items.push(Model.ORDER, "text"), "Cannot push \"items\"", "found String where Item");
  }

  @Test
  void setIfAbsentKeepsWhatExists() {
    Object doc = map("a", null, "b", 1);
    assertThat(Optics.path("*").setIfAbsent(doc, 2)).isSameAs(doc);
    assertThat(Optics.path("c.d").setIfAbsent(doc, 2))
        .isEqualTo(map("a", null, "b", 1, "c", map("d", 2)));
    assertThat(Optics.path("nickname").setIfAbsent(Model.ANN, "A").nickname()).contains("A");
  }

  @Test
  void clearEmptiesAndKeepsTheType() {
    Object full =
        list(
            "s",
            true,
            5,
            5L,
            2.5,
            BigDecimal.TEN,
            list(1, 2),
            map("a", 1),
            new TreeSet<>(Set.of(1)),
            null,
            LocalDate.EPOCH);
    Object cleared = Optics.path("*").clear(full);
    assertThat(cleared)
        .isEqualTo(
            list("", false, 0, 0L, 0.0, BigDecimal.ZERO, list(), map(), Set.of(), null, null));
    assertThat(Optics.path("*").clear(cleared)).isSameAs(cleared);
    assertThat(Optics.path("20.a").clear(full)).isSameAs(full);
    assertThat(Optics.path("name.a").orElse(1).clear(full)).isSameAs(full);
    assertThat(Optics.path("address").clear(Model.ANN).address())
        .isEqualTo(new Address("", 0, new Geo(0, 0, 0, false)));
    assertThat(Optics.path("").clear(new Box<>(Optional.of(1))).value()).isEmpty();
    assertRefused(
        () -> Optics.path("").clear(new Box<>(new Opaque())),
        "Cannot clear the root, in value",
        "Opaque");
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Item;
import dev.loupe.Model.Tier;
import dev.loupe.testing.Documents;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FlattenTest {
  @Property(seed = "61", tries = 1000)
  void unflattenUndoesFlatten(@ForAll long seed) {
    Random random = new Random(seed);
    Object doc = Documents.value(random, 4);
    Map<String, Object> flat = Deep.flatten(doc);
    assertThat(Deep.unflatten(flat)).isEqualTo(doc);
    assertThat(String.valueOf(Deep.unflatten(flat))).isEqualTo(String.valueOf(doc));
    assertThat(Deep.unflatten(new TreeMap<>(flat).descendingMap())).isEqualTo(doc);
  }

  @Property(seed = "62")
  void everyPathReadsItsLeaf(@ForAll long seed) {
    Random random = new Random(seed);
    Object root = list(Documents.value(random, 3), Model.shop(random));
    Map<String, Object> flat = Deep.flatten(root);
    assertThat(Deep.paths(root)).containsExactlyElementsOf(flat.keySet());
    flat.forEach((path, leaf) -> assertThat(Optics.path(path).get(root)).as(path).isEqualTo(leaf));
  }

  @Test
  void whatNoPathCanEnterIsALeaf() {
    Object root =
        map(
            "set",
            Set.of(1),
            "dates",
            Map.of(LocalDate.EPOCH, 1),
            "twins",
            Map.of(1, "a", "1", "b"),
            "tiers",
            Map.of(Tier.GOLD, 1),
            "x.y",
            list(map()));
    assertThat(Deep.paths(root))
        .containsExactly("set", "dates", "twins", "tiers.GOLD", "[\"x.y\"][0]");
    assertThat(Deep.paths(map())).isEmpty();
    assertThat(Deep.keys(list(map("a", new Item("s", 1)), map("b", 1, "a", 2))))
        .containsExactly("a", "sku", "qty", "b");
  }

  @Test
  void unflattenReadsPathsAsSetDoes() {
    assertThat(Deep.unflatten(map("a.2", 1, "m.0", 1, "m.x", 2)))
        .isEqualTo(json("{'a':[null,null,1],'m':{'0':1,'x':2}}"));
    assertRefused(() -> Deep.unflatten(map("a", 1, "a.b", 2)), "\"a.b\"", "another entry");
    assertRefused(() -> Deep.unflatten(map("a.b", 1, "a", 2)), "another entry");
    assertRefused(() -> Deep.unflatten(map("a.0", 1, "a[0]", 2)), "another entry");
    assertRefused(() -> Deep.unflatten(map("a.*", 1)), "one place");
    assertRefused(() -> Deep.unflatten(map("a[-1]", 1)), "one place");
  }

  @Test
  void mapGivesEachLeafWithItsPath() {
    Object doc = map("a", list(1, null), "s", Set.of(2), "o", Optional.of(3), "e", list());
    assertThat(Deep.map(doc, (path, leaf) -> path + "=" + leaf))
        .isEqualTo(
            map(
                "a",
                list("a[0]=1", "a[1]=null"),
                "s",
                Set.of("s[*]=2"),
                "o",
                Optional.of("o=3"),
                "e",
                list()));
    assertThat(Deep.map(Model.SHOP, (path, leaf) -> leaf)).isSameAs(Model.SHOP);
    assertThat(
            Deep.map(
                new Item("a", 1),
                (path, leaf) -> leaf instanceof Integer n ? (Object) (n * 2L) : leaf))
        .isEqualTo(new Item("a", 2));
    assertRefused(
        () -> Deep.map(Model.ORDER, (path, leaf) -> "x"),
        "in items[0].qty",
        "found String where int");
  }
}

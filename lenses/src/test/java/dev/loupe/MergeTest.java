package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Model.Address;
import dev.loupe.Model.Item;
import dev.loupe.Model.Opaque;
import dev.loupe.Model.Range;
import dev.loupe.Model.Shop;
import dev.loupe.Model.Tier;
import dev.loupe.Model.User;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
  @Test
  void aMapMergesIntoRecordsAtEveryLevel() {
    Shop merged =
        Deep.merge(
            Model.SHOP,
            json("{'owner':{'address':{'zip':1},'nickname':'A','tier':'GOLD'},'stock':{'3':4}}"));
    assertThat(merged.owner())
        .isEqualTo(
            new User(
                "Ann",
                new Address("Oslo", 1, Model.OSLO.geo()),
                null,
                Optional.of("A"),
                Tier.GOLD));
    assertThat(merged.stock()).isEqualTo(Map.of(3, 4L));
    assertThat(Deep.merge(merged, json("{'stock':{'3':5}}")).stock()).isEqualTo(Map.of(3, 5L));
    assertThat(merged.orders()).isSameAs(Model.SHOP.orders());
    assertThat(Deep.merge(merged, json("{'owner':{'name':'Ann','nickname':'A'}}")))
        .isSameAs(merged);
    assertThat(Deep.merge(merged.owner(), map("nickname", Optional.empty())).nickname()).isEmpty();
    assertThat(Optics.lens(Shop::owner).merge(Model.SHOP, map("name", "Bo")).owner().name())
        .isEqualTo("Bo");
    assertThat(Optics.lens(Shop::stock).merge(Model.SHOP, map("1", 2)).stock())
        .isEqualTo(Map.of(1, 2L));
  }

  @Test
  void aRecordIsBuiltOnceFromItsFinalValues() {
    Range range = new Range(1, 3);
    Range.BUILT.set(0);
    List<Range> results =
        List.of(
            Optics.path("").merge(range, map("from", 5, "to", 10)),
            Optics.path("").assign(range, map("from", 5, "to", 10)),
            Optics.edit(range).set("from", 5).set(Optics.lens(Range::to), 10).value());
    assertThat(Range.BUILT).hasValue(3);
    assertThat(results).containsOnly(new Range(5, 10));
  }

  @Test
  void aFailureSaysWhereInTheSourceItIs() {
    assertRefused(
        () -> Optics.path("owner").merge(Model.SHOP, json("{'address':{'zip':'x'}}")),
        "Cannot merge \"owner\"",
        "in address.zip",
        "found String where int");
    assertRefused(() -> Deep.merge(Model.ANN, map("nmae", "x")), "Did you mean \"name\"?");
    assertRefused(() -> Deep.merge(map("o", new Opaque()), map("o", map())), "in o", "cannot open");
    assertRefused(
        () -> Optics.path("").assign(map(), list()), "Cannot assign", "the source is ArrayList");
    assertRefused(() -> Optics.path("").assign(list(), map()), "no named keys");
    assertRefused(
        () -> Deep.merge(Model.ORDER, map("items", list(1)), Deep.ListPolicy.CONCATENATE),
        "in items[0]");
  }

  @Test
  void thePolicyDecidesWhatHappensToLists() {
    Object a = json("{'xs':[{'a':1},2,3]}");
    Object b = json("{'xs':[{'b':1},9]}");
    assertThat(Deep.merge(a, b)).isEqualTo(b);
    assertThat(Deep.merge(a, b, Deep.ListPolicy.CONCATENATE))
        .isEqualTo(json("{'xs':[{'a':1},2,3,{'b':1},9]}"));
    assertThat(Deep.merge(a, b, Deep.ListPolicy.MERGE_BY_INDEX))
        .isEqualTo(json("{'xs':[{'a':1,'b':1},9,3]}"));
    assertThat(Deep.merge(b, a, Deep.ListPolicy.MERGE_BY_INDEX))
        .isEqualTo(json("{'xs':[{'a':1,'b':1},2,3]}"));
    assertThat(Deep.merge(Model.ORDER, map("tags", list("b")), Deep.ListPolicy.CONCATENATE).tags())
        .containsExactly("new", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'k':1,'m':2}  | {'k':null,'n':3}            | {'m':2,'n':3}
          {'k':{'x':1}}  | {'k':{'x':null,'y':[null]}} | {'k':{'y':[null]}}
          {'k':[1]}      | {'k':{'x':{'y':null}}}      | {'k':{'x':{}}}
          {'k':null}     | {'m':null}                  | {'k':null}
          [1]            | {'k':1,'m':null}            | {'k':1}
          {'k':1}        | [2]                         | [2]
          {'k':1}        | null                        | null
          """)
  void aMergePatchFollowsRfc7396(String target, String patch, String expected) {
    assertThat(Deep.mergePatch(json(target), json(patch))).isEqualTo(json(expected));
  }

  @Test
  void aMergePatchDeletesAndBuildsComponents() {
    User patched =
        Deep.mergePatch(
            Model.ANN,
            json(
                "{'name':null,'manager':{'name':'Bo','address':{'city':null,'zip':1,'geo':null},'manager':null,'tier':null}}"));
    assertThat(patched.name()).isNull();
    assertThat(patched.manager())
        .isEqualTo(new User("Bo", new Address(null, 1, null), null, Optional.empty(), null));
    assertThat(Deep.mergePatch(Map.of(1, "a"), map("1", null, "x", null))).isEmpty();
    assertRefused(() -> Deep.mergePatch(Model.OSLO, map("zip", null)), "primitive");
  }

  @Test
  void onlyAMapOrARecordMergesIntoARecord() {
    assertRefused(
        () -> Deep.merge(Model.ANN, "{}"), "found String to merge into User", "parse JSON");
    assertRefused(() -> Deep.mergePatch(Model.ANN, list()), "found ArrayList to merge into User");
    assertThat(Deep.merge(new Item("a", 1), new Item("b", 2))).isEqualTo(new Item("b", 2));
  }

  @Test
  void anOptionalInTheSourceIsStoredAsItIs() {
    Map<String, Optional<Integer>> source = Map.of("y", Optional.of(2), "z", Optional.empty());
    assertThat(Deep.merge(Map.of(), source)).isEqualTo(source);
    assertThat(Deep.merge(map("m", map("a", 1)), map("m", Optional.of(map("b", 2)))))
        .isEqualTo(json("{'m':{'a':1,'b':2}}"));
  }

  @Test
  void aRootThatCannotBeOpenedIsRefusedAndNotReplaced() {
    final class Tree {}
    Object target = new Tree();
    Object source = new Tree();
    assertRefused(() -> Deep.merge(target, source), "Tree, which Loupe cannot open");
    assertRefused(() -> Deep.mergePatch(target, source), "cannot open");
    assertRefused(() -> Deep.merge(Map.of("a", 1), source), "cannot open");
    assertRefused(() -> Optics.path("").merge(target, source), "cannot open");
    assertThat(Deep.merge(Map.of("leaf", target), Map.of("leaf", source)))
        .containsEntry("leaf", source);
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Model.Box;
import dev.loupe.Model.Card;
import dev.loupe.Model.Cash;
import dev.loupe.Model.Item;
import dev.loupe.Model.Opaque;
import dev.loupe.Model.Payment;
import dev.loupe.Model.Range;
import dev.loupe.Model.Shop;
import dev.loupe.Model.Tier;
import dev.loupe.Model.User;
import dev.loupe.optic.OpticException;
import dev.loupe.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class PatchTest {
  @Test
  void thePublicSuiteHolds() throws IOException {
    int enabled = 0;
    for (String name : List.of("tests.json", "spec_tests.json")) {
      for (Object each :
          JsonMapper.shared()
              .readValue(
                  Files.readString(Shared.file("conformance/json-patch-tests/" + name)),
                  List.class)) {
        Map<?, ?> example = (Map<?, ?>) each;
        if (example.containsKey("disabled") || !example.containsKey("patch")) {
          continue;
        }
        enabled++;
        for (Object doc : Arrays.asList(example.get("doc"), Deep.freeze(example.get("doc")))) {
          if (example.containsKey("error")) {
            assertThatThrownBy(() -> Patch.from(example.get("patch")).apply(doc), "%s", example)
                .isExactlyInstanceOf(OpticException.class);
          } else {
            assertThat(Patch.from(example.get("patch")).apply(doc))
                .as("%s", example)
                .isEqualTo(example.get("expected"));
          }
        }
      }
    }
    assertThat(enabled).isEqualTo(108);
  }

  @Test
  void everyOperationWorksOnRecords() {
    Shop next =
        patch(
                """
                [{'op':'test','path':'/owner/tier','value':'BASIC'},
                 {'op':'test','path':'/orders/o1/items/0','value':{'qty':1.0,'sku':'a'}},
                 {'op':'test','path':'/owner/nickname','value':null},
                 {'op':'copy','from':'/owner/name','path':'/owner/nickname'},
                 {'op':'remove','path':'/owner/name'},
                 {'op':'add','path':'/stock/7','value':1},
                 {'op':'replace','path':'/stock/7','value':2},
                 {'op':'add','path':'/orders/o1/tags/-','value':'b'},
                 {'op':'test','path':'/orders/o1/tags','value':['b','new']},
                 {'op':'move','from':'/orders/o1/items/0','path':'/orders/o1/items/2'}]
                """)
            .apply(Model.SHOP);
    assertThat(next.owner())
        .isEqualTo(new User(null, Model.OSLO, null, Optional.of("Ann"), Tier.BASIC));
    assertThat(next.stock()).isEqualTo(Map.of(7, 2L));
    assertThat(next.orders().get("o1").items())
        .extracting(Item::sku)
        .containsExactly("b", "c", "a");
  }

  @Test
  void aRecordSeesOnlyItsFinalValues() {
    Box<Optional<Range>> before = new Box<>(Optional.of(new Range(1, 3)));
    assertThat(
            patch(
                    "[{'op':'replace','path':'/value/from','value':5},{'op':'test','path':'/value/to','value':3},{'op':'replace','path':'/value/to','value':9}]")
                .apply(before)
                .value())
        .contains(new Range(5, 9));
    assertThat(
            patch("[{'op':'replace','path':'','value':{'from':7,'to':8}}]").apply(new Range(1, 3)))
        .isEqualTo(new Range(7, 8));
    assertThat(patch("[{'op':'replace','path':'','value':[7]}]").apply(new long[0]))
        .containsExactly(7);
    assertThat(
            patch("[{'op':'replace','path':'','value':{'label':'l','cents':8}}]")
                .<Payment>apply(new Card("a", "b")))
        .isEqualTo(new Cash("l", 8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'op':'add','path':'/x/y','value':1}        | operation 1 (add "/x/y"): at step "x", found LinkedHashMap, which has no such key
          {'op':'remove','path':'/xs/1'}              | no such index
          {'op':'replace','path':'/xs/-','value':1}   | no such index
          {'op':'add','path':'/xs/2','value':1}       | no such index
          {'op':'add','path':'/s/a','value':1}        | found String, which has no children
          {'op':'add','path':'/o/a','value':1}        | cannot open
          {'op':'remove','path':'/set/0'}             | whose elements have no index
          {'op':'remove','path':''}                   | root cannot be removed
          {'op':'move','from':'/xs','path':'/xs/0'}   | (move "/xs" to "/xs/0"): a value cannot move into itself
          {'op':'copy','from':'/zz','path':'/a'}      | no such key
          {'op':'test','path':'/s','value':'guess'}   | the test failed
          {'op':'ad','path':''}                       | Did you mean "add"?
          {'op':'add','path':'/a'}                    | has no "value"
          {'op':'move','path':'/a'}                   | found no value for "from"
          {'op':'remove','path':'a'}                  | "path" is "a": at position 0
          7                                           | found Integer
          """)
  void aFailureGivesTheIndexAndChangesNothing(String operation, String message) {
    Map<String, Object> doc =
        map("xs", list(1), "s", "hunter2", "set", Set.of(1), "o", new Opaque());
    String before = doc.toString();
    assertThatThrownBy(
            () -> patch("[{'op':'add','path':'/first','value':1}," + operation + "]").apply(doc))
        .isExactlyInstanceOf(OpticException.class)
        .hasMessageContainingAll("operation 1", message)
        .message()
        .doesNotContain("hunter2", "guess");
    assertThat(doc).hasToString(before);
  }

  @Test
  void aPatchIsAValue() {
    Object operations =
        json(
            "[{'op':'move','from':'/a','path':'/b'},{'op':'add','path':'/c','value':null},{'op':'remove','path':'/b'}]");
    Patch whole = Patch.from(operations);
    Patch joined =
        Patch.from(whole.toList().subList(0, 1)).andThen(Patch.from(whole.toList().subList(1, 3)));
    assertThat(whole.toList()).isEqualTo(operations);
    assertThat(joined)
        .isEqualTo(whole)
        .hasSameHashCodeAs(whole)
        .isNotEqualTo(patch("[]"))
        .hasToString("[move \"/a\" to \"/b\", add \"/c\", remove \"/b\"]");
    assertThat(joined.isEmpty()).isFalse();
    assertThat(joined.invert(map("a", 1)).apply(joined.apply(map("a", 1)))).isEqualTo(map("a", 1));
    assertThat(
            patch(
                    "[{'op':'move','from':'/owner','path':'/owner'},{'op':'replace','path':'/owner/name','value':'Ann'}]")
                .apply(Model.SHOP))
        .isSameAs(Model.SHOP);
    assertRefused(() -> Patch.from("[]"), "found String, not a list of operations");
    assertRefused(() -> Patch.diff(null, Map.of(1, "a", "1", "b")).toList(), "write the patch");
  }

  private static Patch patch(String text) {
    return Patch.from(json(text));
  }
}

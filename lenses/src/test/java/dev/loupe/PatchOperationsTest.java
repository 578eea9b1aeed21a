package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Patch.Op;
import dev.loupe.Patch.Operation;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PatchOperationsTest {
  @Test
  void everyOperationShowsItsMembers() {
    Patch patch =
        Patch.from(
            list(
                map("op", "add", "path", "/a~1b", "value", "hunter2"),
                map("op", "remove", "path", "/b", "value", "ignored"),
                map("op", "replace", "path", "", "value", null),
                map("op", "move", "from", "/c", "path", "/d"),
                map("op", "copy", "from", "/d", "path", "/e"),
                map("op", "test", "path", "/e", "value", 1)));
    assertThat(patch.operations())
        .containsExactly(
            new Operation(Op.ADD, "/a~1b", null, "hunter2"),
            new Operation(Op.REMOVE, "/b", null, null),
            new Operation(Op.REPLACE, "", null, null),
            new Operation(Op.MOVE, "/d", "/c", null),
            new Operation(Op.COPY, "/e", "/d", null),
            new Operation(Op.TEST, "/e", null, 1));
    assertThat(patch.operations().toString()).contains("/a~1b").doesNotContain("hunter2");
    assertThat(patch.filter(operation -> true)).isSameAs(patch);
    assertThat(patch.filter(operation -> false).isEmpty()).isTrue();
  }

  @Test
  void aFilteredDiffKeepsItsRecordsAndKeys() {
    Object before = map("byId", Map.of(), "gone", 1);
    Patch patch = Patch.diff(before, map("byId", Map.of(7, Model.OSLO)));
    Patch kept = patch.filter(operation -> operation.op() != Op.REMOVE);
    assertThat(kept.operations()).singleElement().extracting(Operation::value).isSameAs(Model.OSLO);
    assertThat(kept.apply(before)).isEqualTo(map("byId", Map.of(7, Model.OSLO), "gone", 1));
  }

  @Test
  void laterIndexesAreNotAdjusted() {
    Patch patch =
        Patch.from(
            list(
                map("op", "remove", "path", "/0"), map("op", "replace", "path", "/0", "value", 9)));
    assertThat(patch.filter(operation -> operation.op() == Op.REPLACE).apply(list(1, 2)))
        .containsExactly(9, 2);
  }
}

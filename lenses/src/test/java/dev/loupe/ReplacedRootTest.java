package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A frozen value that replaces the root is not taken for a copy of that root. */
class ReplacedRootTest {
  @Test
  void aSetReplacesAListAndAListASet() {
    Object list = List.of(1);
    Object set = Set.of(1);
    Object frozenList = Deep.freeze(List.of(2));
    Object frozenSet = Deep.freeze(Set.of(2));
    assertThat(Optics.path("").set(list, frozenSet)).isSameAs(frozenSet);
    assertThat(Optics.path("").set(set, frozenList)).isSameAs(frozenList);
    assertThat(Deep.mergePatch(list, frozenSet)).isSameAs(frozenSet);
    assertThat(Optics.edit(set).set("", frozenList).value()).isSameAs(frozenList);
  }
}

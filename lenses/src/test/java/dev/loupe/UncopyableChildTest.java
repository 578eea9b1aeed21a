package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A collection that cannot be copied becomes persistent only where its place can take that. */
class UncopyableChildTest {
  public static final class Page extends AbstractList<Integer> {
    private final int total;

    Page(int total) {
      this.total = total;
    }

    @Override
    public Integer get(int index) {
      return total;
    }

    @Override
    public int size() {
      return 2;
    }
  }

  record Book(List<Page> pages, List<List<Integer>> lists, Map<String, Page> byName) {}

  private final Page page = new Page(99);
  private final Book book = new Book(List.of(page), List.of(page), Map.of("a", page));

  static List<BiFunction<Object, String, Object>> writes() {
    return List.of(
        (root, at) -> Optics.path(at + "[0]").delete(root),
        (root, at) -> Optics.path(at).first(n -> true).delete(root),
        (root, at) -> Optics.edit(root).delete(at + "[0]").value(),
        (root, at) -> Deep.omit(root, at + "[0]"),
        (root, at) ->
            Patch.from(
                    list(
                        map(
                            "op",
                            "remove",
                            "path",
                            at.isEmpty() ? "/0" : "/" + at.replace('.', '/') + "/0")))
                .apply(root));
  }

  @ParameterizedTest
  @MethodSource("writes")
  void itIsRefusedWhereItsOwnClassIsNeeded(BiFunction<Object, String, Object> write) {
    assertRefused(() -> write.apply(book, "pages.0"), "Page");
    assertRefused(() -> write.apply(book, "byName.a"), "Page");
    assertRefused(() -> write.apply(list(page), "0"), "Page");
    assertRefused(() -> write.apply(page, ""), "Page");
  }

  @ParameterizedTest
  @MethodSource("writes")
  void itBecomesPersistentWhereAListIsDeclared(BiFunction<Object, String, Object> write) {
    assertThat(((Book) write.apply(book, "lists.0")).lists()).containsExactly(List.of(99));
  }

  @Test
  void theSameHoldsForTypedOpticsAndWholeValues() {
    assertRefused(() -> Optics.each(Optics.of(Book.class).each(Book::pages)).set(book, 1), "Page");
    assertThat(Optics.each(Optics.of(Book.class).each(Book::lists)).set(book, 1).lists())
        .containsExactly(List.of(1, 1));
    assertRefused(() -> Deep.map(page, (path, leaf) -> 1), "Page");
    assertRefused(() -> Deep.pick(page, "[0]"), "Page");
  }
}

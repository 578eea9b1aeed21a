package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.AutoValues.Book;
import dev.loupe.immutables.fixtures.AutoValues.Coin;
import dev.loupe.immutables.fixtures.AutoValues.Shelf;
import dev.loupe.optic.Lens;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutoValueTest {
  private final Book book = Samples.book("Emma");

  @Test
  void propertiesAreWrittenThroughTheBuilder() {
    assertThat(Optics.edit(book).set("pages", 10).push("authors", "c").value())
        .isEqualTo(book.toBuilder().setPages(10).setAuthors(List.of("a", "b", "c")).build());
  }

  @Test
  void anOptionalIsEmptiedThoughItsSetterTakesNoNull() {
    Book subtitled = Optics.path("subtitle").set(book, "A novel");
    assertThat(subtitled.subtitle()).contains("A novel");
    assertThat(Optics.path("subtitle").delete(subtitled)).isEqualTo(book);
  }

  @Test
  void aMemoizedValueIsRecomputedAndCannotBeWritten() {
    assertThat(Optics.path("shout").get(book)).isEqualTo("Emma!");
    assertThat(Optics.lens(Book::title).set(book, "Kim").shout()).isEqualTo("Kim!");
    assertRefused(() -> Optics.path("shout").set(book, "x"), "computes");
  }

  @Test
  void prefixedGettersAndAPackagePrivateBuilderWork() {
    Lens<Shelf<String>, Boolean> full = Optics.lens(Shelf::isFull);
    assertThat(full.set(Shelf.of("a", "item"), true).isFull()).isTrue();
  }

  @Test
  void aPropertyWithOnlyAPropertyBuilderIsRefilled() {
    Shelf<String> shelf = Shelf.of("a", "item");
    assertThat(Optics.path("items").push(shelf, "x").getItems()).containsExactly("item", "x");
    assertThat(Optics.path("items[0]").set(shelf, "x")).isEqualTo(Shelf.of("a", "x"));
    assertThatThrownBy(() -> Optics.path("items").clear(shelf)).hasMessage("out of order");
  }

  @Test
  void aClassWithOnlyAFactoryOpensByName() {
    assertThat(Optics.path("cents").set(Coin.of(1), 2)).isEqualTo(Coin.of(2));
    assertThat(Optics.path("*").getAll(Coin.of(1))).isEmpty();
  }
}

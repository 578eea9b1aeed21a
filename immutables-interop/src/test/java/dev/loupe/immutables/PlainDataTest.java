package dev.loupe.immutables;

import static dev.loupe.testing.Data.json;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Deep;
import dev.loupe.Patch;
import dev.loupe.immutables.fixtures.AutoValues.Book;
import dev.loupe.immutables.fixtures.ImmutablePair;
import dev.loupe.immutables.fixtures.ImmutablePerson;
import dev.loupe.immutables.fixtures.Lomboks.City;
import dev.loupe.immutables.fixtures.Lomboks.Team;
import dev.loupe.immutables.fixtures.Person;
import dev.loupe.immutables.fixtures.Styles.Pair;
import dev.loupe.immutables.fixtures.Written.Swapped;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainDataTest {
  private record Slots(
      Person person, Team team, City city, Book book, Pair pair, Swapped swapped) {}

  private static Slots filled(String text) {
    return Deep.merge(new Slots(null, null, null, null, null, null), json(text));
  }

  @Test
  void aMapBecomesAnImmutablesValueWithItsDefaults() {
    assertThat(filled("{'person':{'name':'A','age':1,'manager':{'name':'B','age':2}}}").person())
        .isEqualTo(
            ImmutablePerson.builder()
                .name("A")
                .age(1)
                .manager(ImmutablePerson.builder().name("B").age(2).build())
                .build());
  }

  @Test
  void aMapFillsOtherBuilders() {
    assertThat(filled("{'book':{'title':'T','pages':9,'authors':['a','b']}}").book())
        .isEqualTo(Samples.book("T"));
    assertThat(filled("{'team':{'name':'t','members':['a']}}").team())
        .isEqualTo(Team.builder().name("t").member("a").build());
  }

  @Test
  void aMapFillsAFactoryOrAConstructor() {
    assertThat(filled("{'pair':{'right':2,'left':1}}").pair()).isEqualTo(ImmutablePair.of(1, 2));
    assertThat(
            filled("{'city':{'name':'O','capital':true,'isCoastal':false,'districts':[]}}").city())
        .isEqualTo(new City("O", true, false, List.of()));
  }

  @Test
  void aMissingOrUnknownKeyIsNamed() {
    assertRefused(() -> filled("{'city':{'name':'O'}}"), "City needs", "capital");
    assertRefused(() -> filled("{'person':{'nmae':'A'}}"), "nmae", "name");
    assertThatThrownBy(() -> filled("{'person':{'name':'A'}}")).hasMessageContaining("[age]");
  }

  @Test
  void aConstructorInAnotherOrderIsNotTrusted() {
    assertRefused(() -> filled("{'swapped':{'first':'a','last':'b'}}"), "Swapped is declared");
  }

  @Test
  void aPatchWorksAsPlainData() {
    Person before = Samples.person("Ada");
    Person after = Samples.managed("Bo", "Cy");
    assertThat(Patch.from(Patch.diff(before, after).toList()).apply(before)).isEqualTo(after);
  }

  @Test
  void wholeValueToolsSeeTheAttributes() {
    Book book = Samples.book("Emma");
    Object loud = Deep.map(book, (path, leaf) -> leaf instanceof String s ? s + "!" : leaf);
    assertThat(Deep.flatten(loud))
        .containsEntry("title", "Emma!")
        .containsEntry("authors[1]", "b!");
    assertThat(Deep.omit(book, "authors[0]").authors()).containsExactly("b");
  }
}

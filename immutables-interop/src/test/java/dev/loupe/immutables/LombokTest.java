package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.Lomboks.Animal;
import dev.loupe.immutables.fixtures.Lomboks.City;
import dev.loupe.immutables.fixtures.Lomboks.Dog;
import dev.loupe.immutables.fixtures.Lomboks.Form;
import dev.loupe.immutables.fixtures.Lomboks.Team;
import dev.loupe.immutables.fixtures.Lomboks.Ticket;
import java.util.List;
import org.junit.jupiter.api.Test;

class LombokTest {
  @Test
  void booleanFieldsAreWrittenWithOrWithoutIs() {
    City city = new City("Oslo", true, true, List.of());
    assertThat(Optics.lens(City::isCoastal).set(city, false)).isEqualTo(city.withCoastal(false));
    assertThat(Optics.path("capital").set(city, false)).isEqualTo(city.withCapital(false));
  }

  @Test
  void singularCollectionsAreReplacedAndNotAppendedTo() {
    Team team = Samples.team("t");
    Team changed = Optics.edit(team).set("members[0]", "z").delete("scores.go").value();
    assertThat(changed.getMembers()).containsExactly("z", "b");
    assertThat(changed.getScores()).isEmpty();
    assertThat(team).isEqualTo(Samples.team("t"));
  }

  @Test
  void aSuperBuilderKeepsTheSubclass() {
    Animal rex = Dog.builder().name("Rex").tricks(4).build();
    assertThat(Optics.lens(Animal::getName).set(rex, "Max"))
        .isInstanceOf(Dog.class)
        .extracting("name", "tricks")
        .containsExactly("Max", 4);
  }

  @Test
  void aBuilderDefaultDoesNotComeBack() {
    Form form = Form.builder().title("a").copies(7).build();
    assertThat(Optics.path("title").set(form, "b").getCopies()).isEqualTo(7);
  }

  @Test
  void aFieldWithoutAWitherIsReadAndComparedButNotWritten() {
    Ticket ticket = new Ticket("1", "open");
    assertThat(Optics.lens(Ticket::getId).get(ticket)).isEqualTo("1");
    assertThat(Deep.equal(ticket, new Ticket("2", "open"))).isFalse();
    assertRefused(() -> Optics.path("id").set(ticket, "2"), "Ticket has no wither", "\"id\"");
  }
}

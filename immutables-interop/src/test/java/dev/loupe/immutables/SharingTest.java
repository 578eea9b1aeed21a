package dev.loupe.immutables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.ImmutableInterned;
import dev.loupe.immutables.fixtures.Invoice;
import dev.loupe.immutables.fixtures.Lomboks.City;
import dev.loupe.immutables.fixtures.Lomboks.Team;
import dev.loupe.immutables.fixtures.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SharingTest {
  @Test
  void collectionsThatAnImmutablesBuilderCopiesStayTheSameObjects() {
    Person before = Samples.managed("Ada", "Bo");
    Person after = Optics.edit(before).set("name", "Cy").set("age", 1).value();
    assertThat(after.tags()).isSameAs(before.tags());
    assertThat(after.roles()).isSameAs(before.roles());
    assertThat(after.scores()).isSameAs(before.scores());
    assertThat(after.manager()).containsSame(before.manager().orElseThrow());
    assertThat(after.nameLength()).isEqualTo(2);
  }

  @Test
  void soDoTheJdkCollectionsOfTheJdkOnlyStyle() {
    Invoice before =
        Invoice.builder().setTotal(1).setPaid(0).addLines("a", "b").putTaxes("t", 1).build();
    Invoice after = Optics.edit(before).set("total", 2).set("taxes.t", 2).value();
    assertThat(after.lines()).isSameAs(before.lines());
    assertThat(after.taxes()).isEqualTo(Map.of("t", 2));
  }

  @Test
  void soDoLomboksSingularCollections() {
    Team before = Samples.team("a");
    Team after = Optics.lens(Team::getSize).set(before, 3);
    assertThat(after.getMembers()).isSameAs(before.getMembers());
    assertThat(after.getScores()).isSameAs(before.getScores());
  }

  @Test
  void anInternedValueStaysInterned() {
    Object before = ImmutableInterned.builder().low(1).high(2).addTags("a", "b").build();
    assertThat(Deep.merge(before, Map.of("low", 3, "high", 4)))
        .isSameAs(ImmutableInterned.builder().low(3).high(4).addTags("a", "b").build());
  }

  @Test
  void aValueThatKeepsItsOwnCollectionsIsAlreadyFrozen() {
    Person person = Samples.person("Ada");
    assertThat(Deep.<Object>freeze(person)).isSameAs(person);
  }

  @Test
  void aValueHandedInIsStoredAsItIs() {
    City before = new City("Oslo", true, true, List.of("d"));
    List<String> districts = new ArrayList<>(before.getDistricts());
    assertThat(Optics.lens(City::getDistricts).set(before, districts).getDistricts())
        .isSameAs(districts);
  }
}

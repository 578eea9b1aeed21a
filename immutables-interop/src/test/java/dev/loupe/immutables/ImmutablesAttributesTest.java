package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.ImmutablePerson;
import dev.loupe.immutables.fixtures.ImmutableSquare;
import dev.loupe.immutables.fixtures.Person;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImmutablesAttributesTest {
  private final ImmutablePerson ada = Samples.person("Ada");

  @Test
  void anAccessorOfEitherTypeIsALens() {
    assertThat(Optics.lens(Person::name).set(ada, "Bo")).isEqualTo(ada.withName("Bo"));
    assertThat(Optics.lens(ImmutablePerson::age).set(ada, 31)).isEqualTo(ada.withAge(31));
  }

  @Test
  void theAttributesAreTheChildrenInTheirOrder() {
    assertThat(Optics.path("*").getAll(ada.withFloor(3)))
        .containsExactly("Ada", 30, 3, null, ada.tags(), ada.roles(), ada.scores(), "NO");
  }

  @Test
  void optionalsAreFilledAndEmptied() {
    ImmutablePerson filled = Optics.edit(ada).set("nickname", "A").set("floor", 3).value();
    assertThat(filled).isEqualTo(ada.withNickname("A").withFloor(3));
    assertThat(Optics.path("floor").delete(filled)).isEqualTo(ada.withNickname("A"));
    assertThat(Optics.edit(filled).delete("nickname").delete("floor").value()).isEqualTo(ada);
  }

  @Test
  void aNewWrapperAroundTheSameValueChangesNothing() {
    ImmutablePerson filled = ada.withNickname("A").withFloor(3);
    Person same =
        Optics.edit(filled)
            .set("nickname", "B")
            .set("floor", 4)
            .set("nickname", "A")
            .set("floor", 3)
            .value();
    assertThat(same).isSameAs(filled);
  }

  @Test
  void aNullableAttributeIsDeletedAndADefaultOneKeepsItsValue() {
    ImmutablePerson noted = ada.withNote("n").withCountry("SE");
    assertThat(Optics.edit(noted).delete("note").set("age", 1).value())
        .isEqualTo(ada.withCountry("SE").withAge(1));
  }

  @Test
  void collectionsAreReplacedAndNotAppendedTo() {
    assertThat(Optics.edit(ada).delete("tags[0]").push("roles", "x").delete("scores.go").value())
        .isEqualTo(
            ada.withTags("b").withRoles("admin", "user", "x").withScores(Map.of("chess", 2)));
  }

  @Test
  void derivedAndLazyAttributesAreReadAndRecomputed() {
    assertThat(Optics.path("greeting").get(ada)).isEqualTo("Hello, Ada");
    Person bo = Optics.path("name").set(ada, "Bo");
    assertThat(Optics.path("nameLength").get(bo)).isEqualTo(2);
    assertThat(bo.greeting()).isEqualTo("Hello, Bo");
  }

  @Test
  void derivedAndLazyAttributesCannotBeWritten() {
    assertRefused(() -> Optics.path("nameLength").set(ada, 1), "computes \"nameLength\"");
    assertRefused(() -> Optics.path("greeting").set(ada, "x"), "computes \"greeting\"");
    assertRefused(() -> Optics.lens(Person::nameLength), "no writable component");
    Object square = ImmutableSquare.builder().side(2).build();
    assertRefused(() -> Optics.path("area").set(square, 1), "computes \"area\"");
  }

  @Test
  void aValueMustFitItsAttribute() {
    assertRefused(() -> Optics.path("age").set(ada, "old"), "String", "int");
    assertRefused(() -> Optics.path("tags").push(ada, 1), "Integer", "String");
    assertRefused(() -> Optics.path(Person.class, "manager.nmae", String.class), "name");
  }
}

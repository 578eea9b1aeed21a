package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Any;
import com.google.protobuf.Option;
import com.google.protobuf.StringValue;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.immutables.fixtures.Constructed.Member;
import dev.loupe.immutables.fixtures.Person;
import dev.loupe.immutables.fixtures.Written.Login;
import dev.loupe.jsonpath.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a search does with the parts of a value that are not among its children. */
class HiddenMatchTest {
  private static final PathOptic SECRETS = Query.of("$..password");

  private final List<Login> logins = List.of(new Login("ada", "secret"));

  @Test
  void aWritingQueryRefusesAFieldWithoutAGetter() {
    assertRefused(() -> Deep.omit(logins, SECRETS), "in [0]", "no getter shows \"password\"");
    assertRefused(() -> SECRETS.set(logins, "*"), "no getter shows");
    assertRefused(() -> Query.of("$[0].password").delete(logins), "no getter shows");
    assertThat(SECRETS.getAll(logins)).isEmpty();
    assertThat(Query.of("$[0].user").set(logins, "bo")).containsExactly(new Login("bo", "secret"));
    assertThat(Query.of("$..user").ifPresent().set(logins, "bo"))
        .containsExactly(new Login("bo", "secret"));
  }

  @Test
  void everywhereGoesByTheTypesOfThoseFieldsAlone() {
    assertRefused(
        () -> Optics.of(Object.class).everywhere(String.class).set(logins, "*"), "no getter shows");
    assertThat(
            Optics.of(Member.class).everywhere(Long.class).set(new Member("secret", "Ann", 7), 8L))
        .usingRecursiveComparison()
        .isEqualTo(new Member("secret", "Ann", 8));
  }

  @Test
  void aWritingSearchRefusesAPackedMessage() {
    Option packed = Option.newBuilder().setValue(Any.pack(StringValue.of("secret"))).build();
    Option empty = Option.newBuilder().setName("n").setValue(Any.getDefaultInstance()).build();
    assertRefused(() -> Deep.omit(packed, SECRETS), "in value", "Unpack it");
    assertRefused(() -> Query.of("$.value.password").delete(packed), "Unpack it");
    assertRefused(
        () -> Optics.of(Option.class).everywhere(StringValue.class).delete(packed), "Unpack it");
    assertThat(Query.of("$.value").delete(packed)).isEqualTo(Option.getDefaultInstance());
    assertThat(Query.of("$..name").delete(empty)).isEqualTo(empty.toBuilder().clearName().build());
  }

  @Test
  void aDerivedValueIsReadByNameAndCannotBeTakenOut() {
    List<Person> people = List.of(Samples.person("Ann"), Samples.person("Bo"));
    assertThat(Query.of("$..nameLength").getAll(people)).containsExactly(3, 2);
    assertThat(Query.of("$[?!(@.nameLength > 2)]").delete(people)).containsExactly(people.get(0));
    assertRefused(() -> Query.of("$..greeting").set(people, "*"), "computes \"greeting\"");
    assertRefused(() -> Deep.omit(people, Query.of("$..greeting")), "computes \"greeting\"");
  }
}

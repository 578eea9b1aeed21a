package dev.loupe.immutables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.immutables.fixtures.Written.Login;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HiddenStateTest {
  private final Login login = new Login("ada", "one");

  @Test
  void aWriteKeepsItAndAPathDoesNotReachIt() {
    assertThat(Optics.lens(Login::user).set(login, "bo")).isEqualTo(new Login("bo", "one"));
    assertThat(Optics.path("password").has(login)).isFalse();
  }

  @Test
  void equalitySeesIt() {
    assertThat(Deep.equal(login, new Login("ada", "two"))).isFalse();
    assertThat(Deep.equal(Set.of(login), Set.of(new Login("ada", "one")))).isTrue();
  }

  @Test
  void aPatchCarriesIt() {
    List<Login> after = List.of(new Login("bo", "two"));
    assertThat(Patch.diff(List.of(login), after).apply(List.of(login))).isEqualTo(after);
  }
}

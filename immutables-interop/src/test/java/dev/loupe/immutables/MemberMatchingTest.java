package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.ImmutableLamp;
import dev.loupe.immutables.fixtures.ImmutableTwins;
import dev.loupe.immutables.fixtures.Namings.Lottery;
import dev.loupe.immutables.fixtures.Namings.Mixed;
import dev.loupe.immutables.fixtures.Namings.Option;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MemberMatchingTest {
  @Test
  void namesThatDifferOnlyInCaseStayApart() {
    ImmutableTwins twins = ImmutableTwins.builder().userName("a").username("b").age(1).build();
    assertThat(Deep.flatten(twins)).isEqualTo(Map.of("userName", "a", "username", "b", "age", 1));
    assertThat(Optics.path("username").set(twins, "c")).isEqualTo(twins.withUsername("c"));
    assertThat(Optics.path("userName").set(twins, "c")).isEqualTo(twins.withUserName("c"));
    assertThat(Deep.merge(twins, Map.of("username", "c", "age", 2)))
        .isEqualTo(twins.withUsername("c").withAge(2));
  }

  @Test
  void namesThatDifferOnlyByAPrefixStayApart() {
    ImmutableLamp lamp = ImmutableLamp.builder().on(false).isOn(false).build();
    assertThat(Optics.path("on").set(lamp, true)).isEqualTo(lamp.withOn(true));
    assertThat(Optics.path("isOn").set(lamp, true)).isEqualTo(lamp.withIsOn(true));
  }

  @Test
  void aWordThatStartsWithAPrefixIsNoWither() {
    assertRefused(() -> Optics.path("draw").set(new Lottery("a", 5), 2), "no wither", "\"draw\"");
  }

  @Test
  void anAttributeThatIsAKeywordHasItsGettersName() {
    Option option = Option.of("a", true);
    assertThat(Deep.flatten(option))
        .isEqualTo(Map.of("name", "a", "default", true, "package", "p"));
    assertThat(Optics.path("default").set(option, false)).isEqualTo(Option.of("a", false));
    assertThat(Optics.lens(Option::isDefault).set(option, false).isDefault()).isFalse();
  }

  @Test
  void whateverAClassShowsOfItsFieldsIsSeen() {
    Mixed mixed = new Mixed("i", "t", 1, List.of("x"), 5, "secret");
    assertThat(Deep.flatten(mixed))
        .isEqualTo(
            Map.of(
                "id",
                "i",
                "title",
                "t",
                "rank",
                1,
                "tags[0]",
                "x",
                "timeout",
                Duration.ofSeconds(5)));
    assertThat(Optics.path("id").set(mixed, "j").getTitle()).isEqualTo("t");
    assertRefused(() -> Deep.omit(mixed, "title"), "no wither", "\"title\"");
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathSyntaxTest {
  @Test
  void dotsAndBracketsNameTheSameSegments() {
    assertThat(Optics.path("")).isEqualTo(Optics.at());
    assertThat(Optics.path("a.0.b"))
        .isEqualTo(Optics.path("a[0].b"))
        .isEqualTo(Optics.path("a.[0]['b']"))
        .isEqualTo(Optics.at("a", 0, "b"))
        .hasToString("a[0].b");
    assertThat(Optics.path("a['x.y']"))
        .isEqualTo(Optics.path("a.x\\.y"))
        .isEqualTo(Optics.at("a", "x.y"))
        .hasToString("a[\"x.y\"]");
    assertThat(Optics.path(".a..")).isEqualTo(Optics.at("", "a", "", ""));
    assertThat(Optics.path("a.*")).isEqualTo(Optics.path("a[*]")).isEqualTo(Optics.at("a").each());
    assertThat(Optics.path("a[-1]")).isEqualTo(Optics.at("a").index(-1));
    assertThat(Optics.path("a*.ok?")).isEqualTo(Optics.at("a*").key("ok?"));
    assertThat(Optics.path("a").andThen("?.[0]"))
        .isEqualTo(Optics.path("a?.0"))
        .hasToString("a?.[0]");
    assertThat(Optics.path("a[\"0\"]"))
        .isEqualTo(Optics.path("a.\\0"))
        .isNotEqualTo(Optics.path("a.0"))
        .isNotEqualTo("a");
    assertThat(Optics.path("a").hashCode()).isNotEqualTo(Optics.path("b").hashCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"007", "-1", "2147483648", "99999999999", "1e3", "/", ":"})
  void otherDigitsAreKeys(String key) {
    assertThat(Optics.path("a." + key).set(map(), 1)).isEqualTo(map("a", map(key, 1)));
  }

  @Test
  void theLargestIntIsStillAnIndex() {
    assertThat(Optics.path("2147483647")).isEqualTo(Optics.at(Integer.MAX_VALUE));
    assertThat(Optics.path("9")).isEqualTo(Optics.at(9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a[0      | 1 | never closed
          a[       | 1 | never closed
          a["x"    | 1 | never closed
          a["x     | 2 | quote is never closed
          a['x'y]  | 5 | follows a quoted key
          a]       | 1 | never opened
          a[foo]   | 2 | brackets hold
          a[]      | 2 | brackets hold
          a[007]   | 2 | brackets hold
          a[-0]    | 2 | brackets hold
          a[0]b    | 4 | Put a dot
          a.b\\    | 3 | escapes nothing
          """)
  void aSyntaxErrorGivesItsPosition(String text, int position, String problem) {
    assertRefused(() -> Optics.path(text), text, "at position " + position + ",", problem);
  }

  @Test
  void pointersFollowRfc6901() {
    assertThat(Optics.pointer("")).isEqualTo(Optics.at());
    assertThat(Optics.pointer("/")).isEqualTo(Optics.at(""));
    assertThat(Optics.pointer("/a~1b/0/m~0n/~01/*/01"))
        .isEqualTo(Optics.at("a/b", 0, "m~n", "~1", "*", "01"));
    assertThat(Optics.pointer("/-").set(list(1), 2)).isEqualTo(list(1, 2));
    assertThat(Optics.pointer("/-").set(map(), 2)).isEqualTo(map("-", 2));
    assertThat(Optics.pointer("/-").has(list(1))).isFalse();
    assertRefused(() -> Optics.pointer("a"), "position 0", "slash");
    assertRefused(() -> Optics.pointer("/a~2"), "position 2", "~0");
    assertRefused(() -> Optics.pointer("/a~"), "position 2");
  }

  @Test
  void aRepeatedPathIsNotParsedAgain() {
    for (int i = 0; i < 4; i++) {
      assertThat(Optics.path("Aa.cached")).isNotEqualTo(Optics.path("BB.cached"));
    }
    PathOptic first = Optics.path("Aa.cached");
    PathOptic sameHash = Optics.path("BB.cached");
    assertThat(Optics.path("Aa.cached")).isSameAs(first).hasToString("Aa.cached");
    assertThat(Optics.path("BB.cached")).isSameAs(sameHash).hasToString("BB.cached");
    assertThat(Optics.path("x".repeat(129))).isNotSameAs(Optics.path("x".repeat(129)));
  }

  @Test
  void aStreamOfOtherPathsLeavesAHotOneCached() {
    PathOptic hot =
        Stream.generate(() -> Optics.path("hot.path")).skip(4).findFirst().orElseThrow();
    for (int id = 0; id < 100_000; id++) {
      // Each comes twice, as when a reducer reads an entity and then writes it.
      assertThat(Optics.path("seats." + id).equals(Optics.path("seats." + id))).isTrue();
      if (id % 10 == 0) {
        assertThat(Optics.path("hot.path")).isSameAs(hot);
      }
    }
  }
}

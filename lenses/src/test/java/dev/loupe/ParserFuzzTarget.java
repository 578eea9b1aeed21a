package dev.loupe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.optic.OpticException;
import java.util.function.Function;

/**
 * What must hold for any text. Jazzer calls it in the {@code fuzz} profile, and a property always.
 */
public final class ParserFuzzTarget {
  private ParserFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  static void check(String text) {
    check(text, Optics::path);
    check(text, Optics::pointer);
  }

  private static void check(String text, Function<String, PathOptic> parser) {
    PathOptic path;
    try {
      path = parser.apply(text);
    } catch (OpticException refused) {
      assertThat(refused)
          .isExactlyInstanceOf(OpticException.class)
          .message()
          .containsPattern("at position \\d+|limit of");
      return;
    }
    assertThat(Optics.path(path.toString()))
        .isEqualTo(path)
        .hasSameHashCodeAs(path)
        .hasToString(path.toString());
  }
}

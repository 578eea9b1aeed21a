package dev.loupe.jsonpath;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import dev.loupe.optic.OpticException;
import java.util.List;

/**
 * What must hold for any text. Jazzer calls it in the {@code fuzz} profile, and a property always.
 */
public final class QueryFuzzTarget {
  private static final Object DOCUMENT =
      Json.parse("{\"a\":[1,2.5,\"a\",{\"a\":null}],\"b\":{\"a\":true}}");
  private static final PathOptic AS_PATTERN = Query.of("$[?search(@, $[0])]");

  private QueryFuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, UTF_8));
  }

  static void check(String text) {
    try {
      assertThat(AS_PATTERN.getAll(List.of(text, "ab")).size()).isLessThanOrEqualTo(2);
      PathOptic query = Query.of(text);
      assertThat(query).hasToString(text);
      assertThat(query.locate(DOCUMENT)).hasSameSizeAs(query.getAll(DOCUMENT));
      assertThat(query.delete(DOCUMENT)).isEqualTo(Deep.omit(DOCUMENT, query));
    } catch (OpticException refused) {
      assertThat(refused)
          .isExactlyInstanceOf(OpticException.class)
          .message()
          .containsPattern("at position \\d+|limit of");
    }
  }
}

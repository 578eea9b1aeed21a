package dev.loupe.jackson;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An object is read rightly whatever the keys of the one before it. */
class ReadKeysTest {
  private static String members(int size, int value) {
    return IntStream.range(0, size)
        .mapToObj(i -> "\"k" + i + "\":{\"k" + (i + 1) + "\":[" + value + "]}")
        .collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 17, 64, 65})
  void theSameFewerMoreAndOtherKeysAreKept(int size) {
    String text =
        "[{%s},{%s},{%s},{%s},{},{%s,\"z\":0}]"
            .formatted(
                members(size, 1),
                members(size, 2),
                members(size - 1, 3),
                members(size + 1, 4),
                members(size, 5));

    assertThat(Json.write(Json.parse(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 17, 64, 65})
  void aDuplicateIsFound(int size) {
    for (String before : new String[] {"0", "{" + members(size, 1) + "}"}) {
      for (int key : new int[] {0, size - 1}) {
        String text = "[" + before + ",{" + members(size, 2) + ",\n\"k" + key + "\":1}]";

        assertRefused(() -> Json.parse(text), "line 2, column 1", "duplicate key");
      }
    }
  }
}

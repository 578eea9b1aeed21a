package dev.loupe.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Output is collected in pieces, and where one ends must make no difference. */
class LongOutputTest {
  @Test
  void stringsAndNumbersOfAnyLengthAreWrittenWhole() {
    IntStream.concat(IntStream.range(0, 300), IntStream.range(4_060, 4_110))
        .mapToObj("x"::repeat)
        .forEach(
            plain ->
                assertThat(Json.write(List.of(plain, Long.MIN_VALUE, plain + "\n😀\ud800" + plain)))
                    .isEqualTo(
                        "[\"%s\",-9223372036854775808,\"%s\\n😀\\ud800%s\"]", plain, plain, plain));
  }
}

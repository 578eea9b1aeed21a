package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.bytes;
import static dev.loupe.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input is read in pieces, and where one ends must make no difference. */
class LongInputTest {
  /** A piece ends here, in every encoding. */
  private static final int EDGE = 65_536;

  /** Gives the text once for each of its characters, with spaces that put the edge before it. */
  private static List<String> acrossTheEdge(String text) {
    return IntStream.rangeClosed(0, text.getBytes(UTF_8).length)
        .mapToObj(before -> " ".repeat(EDGE - before) + text)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void charactersAndEscapesSurvive(String encoding) {
    for (String text : acrossTheEdge("{\"é😀\uFFFD\\ud800-\\\\ud800\\ud83d\\ude00\":-12}")) {
      assertThat(Json.read(bytes(text, Charset.forName(encoding))))
          .isEqualTo(Map.of("é😀\uFFFD\ud800-\\ud800😀", -12));
    }
  }

  @Test
  void whatStandsBetweenLinesIsSkipped() {
    for (String text : acrossTheEdge("[1,  2],  \r\n\uFEFF3,")) {
      assertThat(Json.readLines(bytes(text, UTF_8))).containsExactly(List.of(1, 2), 3);
    }
    String gap = " ".repeat(EDGE);
    assertThat(Json.readLines(bytes("[1," + gap + "2]," + gap + "\n3", UTF_8)))
        .containsExactly(List.of(1, 2), 3);
  }

  @Test
  void anErrorKeepsItsCause() {
    for (String text : acrossTheEdge("\n[1, fals")) {
      assertRefused(() -> Json.read(bytes(text, UTF_8)), "line 2", "cut off");
      assertRefused(() -> Json.parse(text + "x]"), "line 2", "not true, false or null");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void aMalformedByteHasItsLineAndColumn(String lineEnd) {
    for (String text : acrossTheEdge(lineEnd.repeat(9) + " \"café\"")) {
      assertRefused(() -> Json.read(bytes(text, ISO_8859_1)), "line 10, column 6", "UTF-8");
    }
  }

  @Test
  void aMalformedByteIsBlamedBeforeAnEarlierSyntaxError() throws IOException {
    InputStream in = bytes("[oops" + "\n".repeat(EDGE) + "é" + " ".repeat(EDGE), ISO_8859_1);

    assertRefused(() -> Json.read(in), "line 65537, column 1", "legacy code page");
    assertThat(in.read()).isEqualTo(-1);
  }

  @Test
  void aStreamThatFailsLateIsAFailureToRead() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            throw new IOException("unplugged");
          }
        };

    assertThatThrownBy(
            () -> Json.read(new SequenceInputStream(bytes("[" + "1,".repeat(EDGE), UTF_8), broken)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("unplugged");
  }

  @Test
  void textThatHasBeenParsedIsDropped() throws IOException {
    TextWindow window =
        new TextWindow(Source.of(bytes("a".repeat(EDGE) + "z", UTF_8), SizeLimit.ofAll(2 * EDGE)));

    assertThat(window.skip(Long.MAX_VALUE)).isEqualTo(EDGE + 1);
    assertThat(window.textAt(EDGE - 1, 8)).isEqualTo("az");
    assertThat(window.textAt(0, 8)).isNull();
  }
}

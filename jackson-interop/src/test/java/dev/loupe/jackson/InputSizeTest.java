package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.bytes;
import static dev.loupe.optic.OpticException.Kind.LIMIT;
import static dev.loupe.testing.Refusals.assertRefused;
import static dev.loupe.testing.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.optic.OpticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputSizeTest {
  @Test
  void aFileOfThreeGigabytesIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.json");
    try (SeekableByteChannel channel = Files.newByteChannel(file, CREATE_NEW, WRITE, SPARSE)) {
      channel.write(ByteBuffer.wrap("[1]\n".getBytes(UTF_8)));
      channel.position(3_000_000_000L).write(ByteBuffer.allocate(1));
    }

    assertThat(refusalOf(() -> Json.read(file)))
        .returns(LIMIT, OpticException::kind)
        .hasMessageContainingAll("huge.json", "2,147,483,647 bytes", "Json.lines");
    assertThat(refusalOf(() -> Json.readLines(file)).kind()).isEqualTo(LIMIT);
    try (Stream<Object> lines = Json.lines(file)) {
      assertThat(lines.findFirst()).contains(List.of(1));
    }
  }

  @Test
  void aSmallerLimitIsExact(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("small.json"), "\"é\"");
    assertThat(Json.read(file, 4)).isEqualTo("é");
    assertThat(Json.read(bytes("\"é\"", UTF_8), 4)).isEqualTo("é");
    assertRefused(() -> Json.read(file, 3), "limit of 3 bytes");
    assertRefused(() -> Json.read(bytes("\"é\"", UTF_8), 3), "limit of 3 bytes");
    assertRefused(() -> Json.read(file, 0), "not positive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void theLimitOfLinesHoldsForEachOne(String encoding) {
    Charset charset = Charset.forName(encoding);
    String longest = "\"é€😀\"";
    int size = longest.getBytes(charset).length;
    String log = "1\r\n".repeat(5_000) + longest + "\n2";
    assertThat(Json.lines(bytes(log, charset), size)).hasSize(5_002);

    List<Object> values = new ArrayList<>();
    assertThat(refusalOf(() -> Json.lines(bytes(log, charset), size - 1).forEach(values::add)))
        .returns(LIMIT, OpticException::kind)
        .hasMessageContaining("line 5001,");
    assertThat(values).hasSize(5_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1", "\"", "[", "/*", "[oops", "\"é"})
  void anEndlessStreamIsLeftAtTheLimit(String start) {
    assertRefused(
        () -> Json.read(endless(start), 100_000), start.endsWith("é") ? "UTF-8" : "limit");
    assertRefused(() -> Json.lines(endless(start), 100_000).toList(), "line 1,");
  }

  private static InputStream endless(String start) {
    InputStream spaces =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            Arrays.fill(target, offset, offset + length, (byte) ' ');
            return length;
          }
        };
    return new SequenceInputStream(bytes(start, ISO_8859_1), spaces);
  }
}

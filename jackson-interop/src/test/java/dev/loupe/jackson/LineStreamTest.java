package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.bytes;
import static dev.loupe.jackson.Fixtures.text;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.loupe.testing.Documents;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineStreamTest {
  private static final List<String> GOOD =
      List.of(
          "1",
          "-2.5",
          "true",
          "null",
          "'é😀'",
          "['\\n']",
          "{'\\ud800':1}",
          "[1, 2], ",
          "{} // c",
          "",
          "\uFEFF3",
          "  7\t");
  private static final List<String> BAD =
      List.of("{'a':", "[1,", "'cut", "tru", "{} {}", "1 x", "2,3", "{'a':1,'a':2}", "]", "01");

  @Property(seed = "84", tries = 2000)
  void itAgreesWithReadLinesHoweverTheBytesArrive(@ForAll long seed) {
    Random random = new Random(seed);
    String end = Documents.oneOf(random, List.of("\n", "\r\n", "\r"));
    Charset charset =
        Charset.forName(Documents.oneOf(random, List.of("UTF-8", "UTF-8", "UTF-16", "UTF-32LE")));
    String good = someLines(random, end);
    String all =
        good + (random.nextBoolean() ? "" : text(Documents.oneOf(random, BAD)) + end + good);
    InputStream slow =
        new ByteArrayInputStream(all.getBytes(charset)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, 1 + random.nextInt(9)));
          }
        };

    List<Object> values = new ArrayList<>();
    Throwable failure = catchThrowable(() -> Json.lines(slow).forEach(values::add));

    assertThat(values).isEqualTo(Json.readLines(bytes(good, charset)));
    assertThat(failure == null).isEqualTo(all.equals(good));
    assertThat(String.valueOf(failure))
        .isEqualTo(String.valueOf(catchThrowable(() -> Json.readLines(bytes(all, charset)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aLineThatHasArrivedWaitsForNoMore(String end) {
    for (String line : GOOD.stream().filter(line -> !line.isEmpty()).toList()) {
      String sent = text(line) + end;
      assertThat(Json.lines(thenFailing(sent)).limit(1).toList())
          .as(line)
          .isEqualTo(Json.readLines(bytes(sent, UTF_8)));
    }
    assertRefused(() -> Json.lines(thenFailing("[x]" + end)).toList(), "line 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'a':'caf\u00C3", "{'a':'café'}\n4\n", "é", "{'a':", "{'a':1}{'a"})
  void allGoodLinesComeBeforeATornOne(String torn) {
    for (int good : new int[] {1, 5_000}) {
      List<Object> values = new ArrayList<>();
      InputStream in = bytes("12\n".repeat(good) + text(torn), ISO_8859_1);
      assertRefused(() -> Json.lines(in).forEach(values::add), "line " + (good + 1) + ",");
      assertThat(values).isEqualTo(Collections.nCopies(good, 12));
    }
  }

  @Test
  void aFailureToReadComesAfterTheLinesAndStays() {
    Iterator<Object> lines = Json.lines(thenFailing("1\n2")).iterator();
    assertThat(lines.next()).isEqualTo(1);
    assertThatThrownBy(lines::next).isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(lines::hasNext).hasMessageContaining("unplugged");
  }

  @Test
  void aClosedStreamDoesNotPassForAnEmptyOne(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("log.jsonl"), "{\"a\":1}\n2\n");
    Iterator<Object> values;
    try (Stream<Object> lines = Json.lines(file)) {
      values = lines.iterator();
      assertThat(values.next()).isEqualTo(map("a", 1));
    }
    assertRefused(values::hasNext, "log.jsonl", "closed");
    assertThatThrownBy(() -> Json.lines(folder.resolve("none")))
        .isInstanceOf(UncheckedIOException.class);
  }

  private static String someLines(Random random, String end) {
    return Stream.generate(() -> text(Documents.oneOf(random, GOOD)) + end)
        .limit(random.nextInt(6))
        .collect(Collectors.joining("", "0" + end, ""));
  }

  /** Fails where a live stream would block. */
  private static InputStream thenFailing(String text) {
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
    return new SequenceInputStream(bytes(text, UTF_8), broken);
  }
}

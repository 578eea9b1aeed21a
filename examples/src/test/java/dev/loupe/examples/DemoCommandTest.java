package dev.loupe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoCommandTest {
  private static final String DOCUMENT = "{\"z\":1.10,\"a\":{\"n\":null,\"l\":[1,2]}}";

  @TempDir Path folder;
  private String file;

  @BeforeEach
  void writeTheDocument() throws IOException {
    file = Files.writeString(folder.resolve("in.json"), DOCUMENT).toString();
  }

  private DemoRun run(String words) {
    return DemoRun.of(
        Stream.concat(Stream.of(file), Stream.of(words.split(" "))).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          get a.l[-1]        | 2
          get a.n            | null
          get --jsonpath $..l[?@>1]    | [2]
          get --jsonpath $.z           | 1.10
          set --jsonpath $..l[*] 0     | {"z":1.10,"a":{"n":null,"l":[0,0]}}
          delete --jsonpath $..[0,'n'] | {"z":1.10,"a":{"l":[2]}}
          get a.l.*          | [1,2]
          get a.l.*.x        | []
          set a.n "ø"        | {"z":1.10,"a":{"n":"ø","l":[1,2]}}
          set b.c null       | {"z":1.10,"a":{"n":null,"l":[1,2]},"b":{"c":null}}
          delete a.l[0]      | {"z":1.10,"a":{"n":null,"l":[2]}}
          merge a {"m":2.50} | {"z":1.10,"a":{"n":null,"l":[1,2],"m":2.50}}
          push a.l [3]       | {"z":1.10,"a":{"n":null,"l":[1,2,[3]]}}
          push a.l null      | {"z":1.10,"a":{"n":null,"l":[1,2,null]}}
          """)
  void printsOnlyTheResultAndLeavesTheFile(String words, String expected) {
    assertThat(run(words).success()).isEqualToIgnoringWhitespace(expected).endsWith("\n");
    assertThat(Path.of(file)).hasContent(DOCUMENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          get           | Too few arguments. Usage:
          put a 1       | no operation "put"
          set a         | set takes a path and one JSON value
          delete a 1    | delete takes only a path
          set a tea     | a string has quotes of its own
          get a[        | position
          get a.missing | stopped at step "missing"
          set a.l.x 1   | Cannot set "a.l.x"
          set a "\uFFFD" | not valid text in this locale
          """)
  void aMistakeIsOneLine(String words, String part) {
    run(words).assertFailed(part);
  }

  @Test
  void aBadFileIsOneLine() throws IOException {
    DemoRun.of(file + "\n2", "get", "a").assertFailed("in.json 2", "no such file");
    DemoRun.of(folder.toString(), "get", "a").assertFailed("no such file");
    Files.writeString(Path.of(file), "{\n\"a\": }");
    run("get a").assertFailed("in.json", "line 2");
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Demo.run(List.of(file, "get", "a"), closed, new PrintStream(err, true, UTF_8));
    new DemoRun(status, "", err.toString(UTF_8)).assertFailed("Cannot write the output");
  }

  @Test
  void helpIsNoFailure() {
    assertThat(DemoRun.of("--help").success()).startsWith("Usage: ./demo FILE");
  }
}

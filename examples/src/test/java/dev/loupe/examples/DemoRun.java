package dev.loupe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** What one run of the demo printed, and how it ended. */
record DemoRun(int status, String out, String err) {
  static DemoRun of(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Demo.run(List.of(arguments), out, new PrintStream(err, true, UTF_8));
    return new DemoRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts a quiet success, and gives the output. */
  String success() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  void assertFailed(String... parts) {
    assertThat(status).isNotZero();
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("demo: ").contains(parts);
  }
}

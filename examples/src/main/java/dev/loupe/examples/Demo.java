package dev.loupe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loupe.jackson.Json;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The program that {@code ./demo} starts. */
public final class Demo {
  private static final String HELP =
      """
      Usage: %s
      Prints the resulting JSON, and never writes FILE. With no arguments, shows a tour.
      In place of PATH, --jsonpath QUERY takes an RFC 9535 query.
      Example: ./demo cart.json set 'items[0].sku' '"tea"'\
      """
          .formatted(Command.USAGE);

  private Demo() {}

  /**
   * Shows the tour, or applies one operation to a file. Exits with 1 on any failure.
   *
   * @param arguments none, or {@code FILE OP PATH [JSON]}
   */
  public static void main(String[] arguments) {
    // System.out would use the locale's encoding, and would hide a full disk.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(List.of(arguments), out, System.err));
  }

  static int run(List<String> arguments, OutputStream out, PrintStream err) {
    String problem;
    try {
      out.write((output(arguments) + "\n").getBytes(UTF_8));
      return 0;
    } catch (IllegalArgumentException | UncheckedIOException failure) {
      problem = String.valueOf(failure.getMessage());
    } catch (IOException failure) {
      problem = "Cannot write the output: " + failure.getMessage();
    } catch (OutOfMemoryError failure) {
      problem = "The document does not fit in memory. Raise the limit with JAVA_OPTS=-Xmx8g.";
    }
    err.println("demo: " + problem.replaceAll("\\R|\\p{Cntrl}", " "));
    return 1;
  }

  private static String output(List<String> arguments) {
    if (arguments.isEmpty()) {
      return Tour.text();
    } else if (arguments.equals(List.of("--help")) || arguments.equals(List.of("-h"))) {
      return HELP;
    }
    return Json.writePretty(Command.parse(arguments).run());
  }
}

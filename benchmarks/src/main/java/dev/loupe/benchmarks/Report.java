package dev.loupe.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks that the chosen rows need, and prints the table.
 *
 * <p>Each round gives every benchmark one fork, and a figure is the median of the rounds. A shared
 * host slows down for seconds at a time, which with forks back to back would hit one side of a
 * ratio alone.
 */
public final class Report {
  private enum Effort {
    FULL(5, 4, 300),
    QUICK(1, 4, 300),
    SMOKE(1, 1, 1);

    final int rounds;
    final int iterations;
    final int millis;

    Effort(int rounds, int iterations, int millis) {
      this.rounds = rounds;
      this.iterations = iterations;
      this.millis = millis;
    }
  }

  private final Map<String, List<RunResult>> results = new HashMap<>();
  private final Effort effort;
  private final PrintStream log;

  private Report(Effort effort, PrintStream log) {
    this.effort = effort;
    this.log = log;
  }

  public static void main(String[] arguments) throws IOException, RunnerException {
    Effort effort = Effort.FULL;
    Pattern filter = Pattern.compile("");
    for (int i = 0; i < arguments.length; i++) {
      switch (arguments[i]) {
        case "--quick" -> effort = Effort.QUICK;
        case "--smoke" -> effort = Effort.SMOKE;
        case "--shared" -> System.setProperty(Catalog.FOLDER, arguments[++i]);
        default -> filter = Pattern.compile(arguments[i]);
      }
    }
    Path logFile = Files.createTempFile("loupe-jmh", ".log");
    System.err.println("JMH's own output, with errors of the mean, goes to " + logFile);
    try (PrintStream log = new PrintStream(logFile.toFile(), UTF_8)) {
      new Report(effort, log).print(filter, new PrintStream(System.out, true, UTF_8));
    }
  }

  private void print(Pattern filter, PrintStream out) throws RunnerException {
    List<Row> rows =
        Row.all().stream().filter(row -> filter.matcher(row.toString()).find()).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("No row matches " + filter);
    }
    for (int round = 1; round <= effort.rounds; round++) {
      for (Row row : rows) {
        if (isRunnable(row)) {
          System.err.printf(
              "Round %d of %d: %s, beside %s%n", round, effort.rounds, row.work(), row.beside());
          runInRound(row.ours(), round);
          runInRound(row.theirs(), round);
        }
      }
    }
    // Printed last, so that nothing that a tool prints lands inside the table.
    List<String> lines = new ArrayList<>();
    for (Row row : rows) {
      if (isRunnable(row)) {
        lines.add(row.format(measure(row.ours()), measure(row.theirs())));
      } else {
        lines.add("| " + row.work() + " | skipped: give --shared | | | | |");
      }
    }
    out.println(
        effort == Effort.SMOKE ? "Every benchmark ran once. These figures mean nothing.\n" : "");
    out.println(
        "| Work | Loupe | Beside | | Ratio | Goal |\n| --- | --: | --- | --: | --: | --- |");
    lines.forEach(out::println);
  }

  private static boolean isRunnable(Row row) {
    return !row.needsCatalog() || System.getProperty(Catalog.FOLDER) != null;
  }

  private void runInRound(String name, int round) throws RunnerException {
    List<RunResult> earlier = resultsOf(name);
    if (!name.startsWith("Memory.") && earlier.size() < round) {
      earlier.add(run(benchmarkOf(name).split(":", -1)));
    }
  }

  private List<RunResult> resultsOf(String name) {
    return results.computeIfAbsent(benchmarkOf(name), key -> new ArrayList<>());
  }

  private static String benchmarkOf(String name) {
    return name.replace("#bytes", "");
  }

  private double measure(String name) {
    if (name.startsWith("Memory.")) {
      return Memory.measure(name);
    }
    double[] figures =
        resultsOf(name).stream().mapToDouble(result -> figure(name, result)).sorted().toArray();
    return figures[figures.length / 2];
  }

  private static double figure(String name, RunResult result) {
    return name.endsWith("#bytes")
        ? Math.round(
            requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore())
        : result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private RunResult run(String[] nameAndParameters) throws RunnerException {
    boolean cold = nameAndParameters[0].startsWith("Cold.");
    // One call of these takes up to a fifth of a second, so they need longer to warm up.
    int millis =
        effort.millis * (nameAndParameters[0].matches("Growth.*|Collisions.(?!update).*") ? 3 : 1);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote("benchmarks." + nameAndParameters[0]) + "$")
            .forks(1)
            .warmupIterations(cold ? 0 : effort.iterations - 1)
            .measurementIterations(cold ? 1 : effort.iterations)
            .warmupTime(TimeValue.milliseconds(millis))
            .measurementTime(TimeValue.milliseconds(millis))
            .jvmArgs(
                "-Xms512m",
                "-Xmx512m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseParallelGC",
                "-D" + Catalog.FOLDER + "=" + System.getProperty(Catalog.FOLDER, ""))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    for (int i = 1; i < nameAndParameters.length; i++) {
      String[] parameter = nameAndParameters[i].split("=", 2);
      options.param(parameter[0], parameter[1]);
    }
    return new Runner(
            options.build(), OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL))
        .runSingle();
  }
}

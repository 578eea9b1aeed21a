package dev.loupe.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Measures the chosen rows and prints their tables. The script {@code benchmarks/run} lists the
 * options.
 *
 * <p>Each round gives every {@link Heat} a new JVM. The rounds of one heat are minutes apart, so a
 * bad spell on a shared host spoils one of them, and the median drops it.
 */
public final class Report {
  private Effort effort = Effort.FULL;
  private Pattern filter = Pattern.compile("");
  private boolean estimateOnly;
  private boolean renderOnly;
  private @Nullable Path file;
  private @Nullable Page page;
  private final Map<String, Figure> figures = new TreeMap<>();

  private Report(String[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      switch (arguments[i]) {
        case "--quick" -> effort = Effort.QUICK;
        case "--smoke" -> effort = Effort.SMOKE;
        case "--estimate" -> estimateOnly = true;
        case "--render" -> renderOnly = true;
        case "--shared" -> System.setProperty(Catalog.FOLDER, arguments[++i]);
        case "--figures" -> file = Path.of(arguments[++i]);
        case "--docs" -> page = new Page(Path.of(arguments[++i]));
        default -> filter = Pattern.compile(arguments[i]);
      }
    }
    if (effort == Effort.SMOKE && (file != null || page != null)) {
      throw new IllegalArgumentException("A smoke run has no figures to keep");
    }
    if (file == null && (renderOnly || page != null)) {
      throw new IllegalArgumentException("--render and --docs need --figures");
    }
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Report(arguments).run();
  }

  private void run() throws IOException, InterruptedException {
    if (page != null) {
      page.check();
    }
    if (file != null && (renderOnly || Files.exists(file))) {
      figures.putAll(Figure.load(file));
    }
    List<Row> rows = Rows.all().stream().filter(row -> row.matches(filter)).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("No row matches " + filter);
    }
    if (!renderOnly) {
      rows = runnable(rows);
      List<Heat> heats = Heat.of(rows, effort);
      if (effort != Effort.SMOKE) {
        double seconds =
            heats.stream().mapToDouble(heat -> heat.rounds(effort) * heat.seconds(effort)).sum();
        System.err.printf(
            "%d rows in %d heats: about %d min %d s%n",
            rows.size(), heats.size(), (int) seconds / 60, (int) seconds % 60);
      }
      if (estimateOnly) {
        return;
      }
      measure(heats);
    }
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    if (effort == Effort.SMOKE) {
      out.println("Every benchmark ran once. These figures mean nothing.");
    }
    out.print(Tables.of(measured(rows), figures));
    if (page != null) {
      List<Row> all = Rows.all();
      all.stream()
          .filter(row -> !figures.containsKey(row.key()))
          .forEach(
              row -> System.err.println("Not in the page, for want of a figure: " + row.key()));
      page.write(measured(all), figures);
    }
  }

  private List<Row> measured(List<Row> rows) {
    return rows.stream().filter(row -> figures.containsKey(row.key())).toList();
  }

  private List<Row> runnable(List<Row> rows) {
    List<Row> kept = new ArrayList<>(rows);
    if (System.getProperty(Catalog.FOLDER) == null && kept.removeIf(Row::needsCatalog)) {
      System.err.println("The catalogue's rows are left out: give --shared");
    }
    if (effort == Effort.SMOKE) {
      Set<String> seen = new HashSet<>();
      kept.removeIf(row -> !seen.add(row.key().replaceAll(":size=\\d+", "")));
    }
    return kept;
  }

  /** Saves after every heat, so that a run that is stopped or fails keeps what it has. */
  private void measure(List<Heat> heats) throws IOException, InterruptedException {
    Map<Heat, List<Map<Contestant, Double>>> results = new HashMap<>();
    for (int round = 1; round <= effort.rounds; round++) {
      for (Heat heat : heats) {
        if (round > heat.rounds(effort)) {
          continue;
        }
        long start = System.nanoTime();
        List<Map<Contestant, Double>> rounds =
            results.computeIfAbsent(heat, key -> new ArrayList<>());
        rounds.add(heat.run(effort));
        System.err.printf(
            "Round %d of %d: %s, %.1f s (estimate %.1f)%n",
            round,
            effort.rounds,
            heat.name(),
            (System.nanoTime() - start) / 1e9,
            heat.seconds(effort));
        heat.rows().forEach(row -> figures.put(row.key(), Figure.of(row, rounds)));
        if (file != null) {
          Figure.save(figures, file);
        }
      }
    }
  }
}

package dev.loupe.benchmarks;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import dev.loupe.reducers.Reducer;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * Replays a log that is larger than the heap, with {@code Json.lines} and with Jackson's mapper.
 */
public final class LogReplay {
  private static final int PRODUCTS = 10_000;
  private static final PathOptic SKU = Optics.path("item.sku");
  private static final PathOptic QTY = Optics.path("item.qty");
  private static final Reducer<Object, Object> SOLD =
      (totals, event) -> {
        int qty = QTY.require(event, int.class);
        return Optics.at(SKU.require(event, String.class)).orElse(0).update(totals, n -> n + qty);
      };

  private LogReplay() {}

  /**
   * Prints the time of each replay, and fails if one reaches a wrong state.
   *
   * @param args {@code --smoke} for a small log
   * @throws IOException if the log cannot be written
   */
  public static void main(String[] args) throws IOException {
    Path log = Files.createTempFile("loupe-replay", ".jsonl");
    log.toFile().deleteOnExit();
    Map<String, Integer> expected =
        write(log, List.of(args).contains("--smoke") ? 1 << 20 : 1 << 30);
    System.out.printf(
        Locale.ROOT,
        "A log of %,d MB in a heap of %,d MB%n",
        Files.size(log) >> 20,
        Runtime.getRuntime().maxMemory() >> 20);
    double loupe;
    try (Stream<@Nullable Object> events = Json.lines(log)) {
      loupe = replay("Json.lines", events.map(Objects::requireNonNull), expected);
    }
    try (Stream<String> lines = Files.lines(log)) {
      Stream<Object> events = lines.map(line -> JsonMapper.shared().readValue(line, Object.class));
      double jackson = replay("Files.lines and a mapper", events, expected);
      System.out.printf(Locale.ROOT, "Json.lines takes %.2f times as long%n", loupe / jackson);
    }
  }

  /** Gives the totals that a replay must reach. */
  private static Map<String, Integer> write(Path log, long bytes) throws IOException {
    Map<String, Integer> totals = new HashMap<>();
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(log)) {
      for (long written = 0, id = 0; written < bytes; id++) {
        String sku = "sku-" + random.nextInt(PRODUCTS);
        int qty = 1 + random.nextInt(5);
        String line =
            "{\"id\":"
                + id
                + ",\"type\":\"Sold\",\"at\":\"2026-03-01T09:30:00Z\",\"item\":{\"sku\":\""
                + sku
                + "\",\"qty\":"
                + qty
                + ",\"price\":12.5},\"tags\":[\"web\",\"gift\"]}\n";
        out.write(line);
        written += line.length();
        totals.merge(sku, qty, Integer::sum);
      }
    }
    return totals;
  }

  private static double replay(String name, Stream<Object> events, Map<String, Integer> expected) {
    long start = System.nanoTime();
    Object totals = SOLD.replay(Map.of(), events);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!expected.equals(totals)) {
      throw new IllegalStateException(name + " reached a wrong state");
    }
    ManagementFactory.getMemoryMXBean().gc();
    long held = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, with %,d MB still in use at its end%n",
        name,
        seconds,
        held >> 20);
    return seconds;
  }
}

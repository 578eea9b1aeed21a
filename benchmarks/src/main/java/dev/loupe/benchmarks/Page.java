package dev.loupe.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The manual's page on performance, whose tables stand between two comments, and its chart. */
record Page(Path folder) {
  private static final String START = "<!-- benchmarks: start -->";
  private static final String END = "<!-- benchmarks: end -->";

  /** Fails unless the page has a place for the tables. */
  void check() throws IOException {
    String text = Files.readString(file());
    if (!text.contains(START) || text.indexOf(END) < text.indexOf(START)) {
      throw new IllegalArgumentException(file() + " needs " + START + " and then " + END);
    }
  }

  void write(List<Row> rows, Map<String, Figure> figures) throws IOException {
    String text = Files.readString(file());
    String before = text.substring(0, text.indexOf(START) + START.length());
    String after = text.substring(text.indexOf(END));
    Files.writeString(file(), before + "\n" + Tables.of(rows, figures) + "\n" + after);
    Files.writeString(folder.resolve("performance.svg"), Chart.of(rows, figures));
  }

  private Path file() {
    return folder.resolve("performance.md");
  }
}

package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the rows in Markdown, under a heading for each group. */
final class Tables {
  private final Map<String, Figure> figures;
  private final StringBuilder text = new StringBuilder();

  private Tables(Map<String, Figure> figures) {
    this.figures = figures;
  }

  /** Rows that differ only in their column share a line. Every row must have a figure. */
  static String of(List<Row> rows, Map<String, Figure> figures) {
    Tables tables = new Tables(figures);
    grouped(rows, Row::group).forEach(tables::group);
    return tables.text.toString();
  }

  private void group(List<Row> rows) {
    text.append("\n### ").append(rows.get(0).group()).append('\n');
    List<Row> wide = rows.stream().filter(row -> !row.column().isEmpty()).toList();
    List<Row> single = rows.stream().filter(row -> row.column().isEmpty()).toList();
    if (!wide.isEmpty()) {
      inColumns(wide);
    }
    if (!single.isEmpty()) {
      text.append("\n| Work | Loupe | Beside | Ratio | Goal |\n| --- | --: | --- | --: | --- |\n");
      for (Row row : single) {
        line(List.of(row.work(), amount(row), row.beside(), ratio(row), goal(row)));
      }
    }
  }

  private void inColumns(List<Row> all) {
    List<String> columns =
        all.stream()
            .sorted(Comparator.comparingInt(row -> row.ours().size()))
            .map(Row::column)
            .distinct()
            .toList();
    text.append("\n| Work | Beside ");
    line(Stream.concat(columns.stream(), Stream.of("Goal")).toList());
    text.append("| --- | --- |").append(" --: |".repeat(columns.size())).append(" --- |\n");
    for (List<Row> rows : grouped(all, row -> row.work() + "|" + row.beside())) {
      List<String> cells = new ArrayList<>(List.of(rows.get(0).work(), rows.get(0).beside()));
      for (String column : columns) {
        cells.add(
            rows.stream()
                .filter(row -> row.column().equals(column))
                .map(row -> ratio(row) + " (" + amount(row) + ")")
                .findFirst()
                .orElse(""));
      }
      List<Row> aimed = rows.stream().filter(row -> row.goal() != 0).toList();
      cells.add(
          aimed.stream()
              .map(row -> goal(row) + (aimed.size() < rows.size() ? " at " + row.column() : ""))
              .distinct()
              .collect(Collectors.joining("; ")));
      line(cells);
    }
  }

  private void line(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private Figure figure(Row row) {
    return requireNonNull(figures.get(row.key()));
  }

  private String ratio(Row row) {
    return (row.misses(figure(row)) ? "**missed:** " : "")
        + times(row.ratio(figure(row)))
        + (row.goal() < 0 ? " faster" : "");
  }

  static String times(double ratio) {
    return String.format(
        Locale.ROOT, ratio >= 20 ? "%,.0f×" : ratio < 0.1 ? "%.3f×" : "%.2f×", ratio);
  }

  private static String goal(Row row) {
    if (row.goal() == 0) {
      return "";
    }
    String bound = BigDecimal.valueOf(Math.abs(row.goal())).stripTrailingZeros().toPlainString();
    return (row.goal() < 0 ? "≥ " : "≤ ") + bound;
  }

  private String amount(Row row) {
    boolean bytes = row.ours().countsAllocation() || row.ours().countsRetention();
    List<String> units = bytes ? List.of("B", "kB", "MB") : List.of("ns", "µs", "ms");
    double value = figure(row).ours();
    int unit = value < 1e3 ? 0 : value < 1e6 ? 1 : 2;
    double scaled = value / Math.pow(1e3, unit);
    return String.format(
        Locale.ROOT, scaled < 10 ? "%.1f %s" : "%,.0f %s", scaled, units.get(unit));
  }

  private static Collection<List<Row>> grouped(List<Row> rows, Function<Row, String> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}

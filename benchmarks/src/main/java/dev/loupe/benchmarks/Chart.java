package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Draws the headline ratios as bars that start at 1×, on a logarithmic axis. There is no
 * background, and the colours are middle tones that show on a light page and on a dark one.
 */
final class Chart {
  private static final String INK = "#747d89";
  private static final String WIN = "#2f86d6";
  private static final String LOSS = "#d4691e";
  private static final int WIDTH = 820;
  private static final int LABELS_END = 340;
  private static final int LEFT = 405;
  private static final int RIGHT = 765;
  private static final int TOP = 32;
  private static final int LINE = 26;

  private record Bar(String label, double ratio) {}

  private final StringBuilder svg = new StringBuilder();
  private final List<Bar> bars;

  /** The ends of the axis, as powers of two. */
  private final int low;

  private final int high;

  private Chart(List<Bar> bars) {
    this.bars = bars;
    DoubleSummaryStatistics powers =
        bars.stream().mapToDouble(bar -> log2(bar.ratio)).summaryStatistics();
    low = (int) Math.floor(Math.min(-2, powers.getMin()));
    high = (int) Math.ceil(Math.max(2, powers.getMax()));
  }

  static String of(List<Row> rows, Map<String, Figure> figures) {
    List<Bar> bars =
        rows.stream()
            .filter(row -> !row.headline().isEmpty())
            .map(row -> new Bar(row.headline(), requireNonNull(figures.get(row.key())).ratio()))
            .sorted(Comparator.comparingDouble(Bar::ratio))
            .toList();
    return new Chart(bars).draw();
  }

  private String draw() {
    int bottom = TOP + LINE * bars.size();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'",
        WIDTH, bottom + 28);
    add(" role='img' font-family='Helvetica, Arial, sans-serif' font-size='14'>");
    add("<title>Time of Loupe divided by the time of the other</title>");
    text(
        LABELS_END,
        TOP - 12,
        "end",
        INK,
        "<tspan font-weight='bold'>Loupe's time / the other's time</tspan>");
    text(x(0) - 10, TOP - 12, "end", WIN, "← faster");
    text(x(0) + 10, TOP - 12, "start", LOSS, "slower →");
    int step = 1 + (high - low) / 10;
    for (int power = low / step * step; power <= high; power += step) {
      add(
          "<path d='M%.1f %dV%d' stroke='%s' opacity='%s'/>",
          x(power), TOP, bottom, INK, power == 0 ? "1" : "0.25");
      text(
          x(power),
          bottom + 18,
          "middle",
          INK,
          power < 0 ? "1/" + (1L << -power) : (1L << power) + "×");
    }
    for (int i = 0; i < bars.size(); i++) {
      bar(bars.get(i), TOP + LINE * i);
    }
    add("</svg>");
    return svg.toString();
  }

  private void bar(Bar bar, int top) {
    boolean wins = bar.ratio < 1;
    String colour = wins ? WIN : LOSS;
    double end = x(log2(bar.ratio));
    text(LABELS_END, top + 18, "end", INK, bar.label.replace("&", "&amp;").replace("<", "&lt;"));
    add(
        "<rect x='%.1f' y='%d' width='%.1f' height='16' fill='%s'/>",
        Math.min(end, x(0)), top + 5, Math.max(1, Math.abs(end - x(0))), colour);
    text(
        wins ? end - 6 : end + 6,
        top + 18,
        wins ? "end" : "start",
        colour,
        Tables.times(bar.ratio));
  }

  private double x(double power) {
    return LEFT + (RIGHT - LEFT) * (power - low) / (high - low);
  }

  private static double log2(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }

  private void text(double x, int y, String anchor, String colour, String content) {
    add(
        "<text x='%.1f' y='%d' text-anchor='%s' fill='%s'>%s</text>",
        x, y, anchor, colour, content);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

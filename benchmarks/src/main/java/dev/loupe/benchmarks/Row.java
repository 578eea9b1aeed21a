package dev.loupe.benchmarks;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One ratio of the report.
 *
 * @param column its heading where rows of the same work share a line, or empty
 * @param peers those that Loupe is compared with; the one with the lowest figure counts
 * @param goal the most that the ratio may be; if negative, how many times faster Loupe must be;
 *     zero for no goal
 * @param headline its label in the chart, or empty if it is not there
 */
record Row(
    String group,
    String work,
    String column,
    Contestant ours,
    String beside,
    List<Contestant> peers,
    double goal,
    String headline) {
  List<Contestant> contestants() {
    return Stream.concat(Stream.of(ours), peers.stream()).toList();
  }

  /** Names what is measured, so that saved figures outlive a change of words or of goal. */
  String key() {
    return contestants().stream().map(Contestant::name).collect(Collectors.joining(" "));
  }

  boolean matches(Pattern filter) {
    return filter.matcher(String.join(" | ", group, work, column, beside, key())).find();
  }

  boolean needsCatalog() {
    return work.contains("catalogue");
  }

  /** Gives the ratio in the direction of the goal. */
  double ratio(Figure figure) {
    return goal < 0 ? 1 / figure.ratio() : figure.ratio();
  }

  boolean misses(Figure figure) {
    double shown = Math.round(ratio(figure) * 100) / 100.0;
    return goal < 0 ? shown < -goal : goal > 0 && shown > goal;
  }
}

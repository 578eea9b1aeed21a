package dev.loupe.benchmarks;

import static java.lang.Double.parseDouble;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a row measured, in nanoseconds or bytes. Both sides come from the round with the median
 * ratio.
 *
 * @param peer the name of the peer that counted
 * @param lowest the lowest ratio of any round
 * @param highest the highest ratio of any round
 */
record Figure(double ours, double theirs, String peer, double lowest, double highest) {
  static Figure of(Row row, List<Map<Contestant, Double>> rounds) {
    Contestant peer =
        Collections.min(row.peers(), Comparator.comparingDouble(one -> median(one, rounds)));
    List<Figure> each = new ArrayList<>();
    for (Map<Contestant, Double> round : rounds) {
      each.add(
          new Figure(
              requireNonNull(round.get(row.ours())),
              requireNonNull(round.get(peer)),
              peer.name(),
              0,
              0));
    }
    each.sort(Comparator.comparingDouble(Figure::ratio));
    Figure middle = each.get(each.size() / 2);
    return new Figure(
        middle.ours,
        middle.theirs,
        middle.peer,
        each.get(0).ratio(),
        each.get(each.size() - 1).ratio());
  }

  private static double median(Contestant one, List<Map<Contestant, Double>> rounds) {
    return rounds.stream()
        .mapToDouble(round -> requireNonNull(round.get(one)))
        .sorted()
        .toArray()[rounds.size() / 2];
  }

  double ratio() {
    return ours / theirs;
  }

  /** Reads what {@link #save} wrote, by {@link Row#key}. */
  static Map<String, Figure> load(Path file) throws IOException {
    Map<String, Figure> figures = new TreeMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.split("\t", -1);
      figures.put(
          cells[0],
          new Figure(
              parseDouble(cells[1]),
              parseDouble(cells[2]),
              cells[3],
              parseDouble(cells[4]),
              parseDouble(cells[5])));
    }
    return figures;
  }

  static void save(Map<String, Figure> figures, Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    figures.forEach(
        (key, one) ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "%s\t%.3f\t%.3f\t%s\t%.4f\t%.4f",
                    key,
                    one.ours,
                    one.theirs,
                    one.peer,
                    one.lowest,
                    one.highest)));
    Files.write(file, lines);
  }
}

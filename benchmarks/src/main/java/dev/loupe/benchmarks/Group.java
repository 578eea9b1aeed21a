package dev.loupe.benchmarks;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Collects the rows of one table. */
final class Group {
  private final String name;
  private final String column;
  private final List<Row> rows;

  Group(String name, List<Row> rows) {
    this(name, "", rows);
  }

  private Group(String name, String column, List<Row> rows) {
    this.name = name;
    this.column = column;
    this.rows = rows;
  }

  /** Gives a view that adds its rows to one column. */
  Group column(String heading) {
    return new Group(name, heading, rows);
  }

  /** Adds a row. {@code peers} holds the names of contestants, with spaces between them. */
  @CanIgnoreReturnValue
  Group row(String work, String ours, String beside, String peers, double goal) {
    return add(work, ours, beside, peers, goal, "");
  }

  /** Adds a row for each of the usual sizes, and last one for the size at which the goal holds. */
  @CanIgnoreReturnValue
  Group sized(String work, String ours, String beside, String peers, double goal, int goalSize) {
    for (int size : List.of(1_000, 100_000, 1_000_000)) {
      column(count(size)).add(work, ours, beside, peers, 0, ":size=" + size);
    }
    return column(count(goalSize)).add(work, ours, beside, peers, goal, ":size=" + goalSize);
  }

  private static String count(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Puts the last row in the chart. */
  @CanIgnoreReturnValue
  Group headline(String label) {
    Row last = rows.remove(rows.size() - 1);
    rows.add(
        new Row(
            name,
            last.work(),
            last.column(),
            last.ours(),
            last.beside(),
            last.peers(),
            last.goal(),
            label));
    return this;
  }

  @CanIgnoreReturnValue
  private Group add(
      String work, String ours, String beside, String peers, double goal, String parameters) {
    List<Contestant> others =
        Stream.of(peers.split(" ", -1)).map(peer -> new Contestant(peer + parameters)).toList();
    rows.add(
        new Row(name, work, column, new Contestant(ours + parameters), beside, others, goal, ""));
    return this;
  }
}

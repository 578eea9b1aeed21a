package dev.loupe.benchmarks;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.stream.Stream;

/** Collects the rows of one table. */
final class Group {
  private final String name;
  private final List<Row> rows;

  Group(String name, List<Row> rows) {
    this.name = name;
    this.rows = rows;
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
      add(work, ours, beside, peers, 0, ":size=" + size);
    }
    return add(work, ours, beside, peers, goal, ":size=" + goalSize);
  }

  /** Puts the last row in the chart. */
  @CanIgnoreReturnValue
  Group headline(String label) {
    Row last = rows.remove(rows.size() - 1);
    rows.add(
        new Row(name, last.work(), last.ours(), last.beside(), last.peers(), last.goal(), label));
    return this;
  }

  @CanIgnoreReturnValue
  private Group add(
      String work, String ours, String beside, String peers, double goal, String parameters) {
    List<Contestant> others =
        Stream.of(peers.split(" ", -1)).map(peer -> new Contestant(peer + parameters)).toList();
    rows.add(new Row(name, work, new Contestant(ours + parameters), beside, others, goal, ""));
    return this;
  }
}

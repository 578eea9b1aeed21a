package dev.loupe.examples;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import dev.loupe.Optics;
import dev.loupe.reducers.Reducer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A cart that is stored as its events, in a folder that has one writer. */
final class CartLog {
  /** The cart after the log's first {@code events} lines. */
  record Snapshot(long events, Cart cart) {}

  private static final Reducer<Snapshot, Event> COUNTING =
      Reducer.combine(
          Reducer.focus(Optics.lens(Snapshot::cart), Cart.REDUCER),
          Reducer.focus(Optics.lens(Snapshot::events), (count, event) -> count + 1));

  private final Path log;
  private final Path snapshot;
  private Snapshot current;

  /** Opens a folder, and replays the events that came after its snapshot. */
  CartLog(Path folder) throws IOException {
    log = folder.resolve("events.jsonl");
    snapshot = folder.resolve("snapshot.json");
    current =
        Files.exists(snapshot)
            ? Codec.JSON.readValue(snapshot, Snapshot.class)
            : new Snapshot(0, Cart.EMPTY);
    try (Stream<String> lines = Files.exists(log) ? Files.lines(log) : Stream.empty()) {
      Stream<Event> events =
          lines.skip(current.events()).map(line -> Codec.JSON.readValue(line, Event.class));
      current = COUNTING.replay(current, events);
    }
  }

  synchronized Cart cart() {
    return current.cart();
  }

  /** Reduces first, so that an event that the reducer refuses never reaches the log. */
  synchronized void append(Event event) throws IOException {
    Snapshot next = COUNTING.reduce(current, event);
    Files.writeString(log, Codec.JSON.writeValueAsString(event) + "\n", CREATE, APPEND, SYNC);
    current = next;
  }

  /** Writes beside the old snapshot and renames, so that a crash leaves one of them whole. */
  synchronized void saveSnapshot() throws IOException {
    Path draft = snapshot.resolveSibling("snapshot.tmp");
    Files.write(draft, Codec.JSON.writeValueAsBytes(current), CREATE, TRUNCATE_EXISTING, SYNC);
    Files.move(draft, snapshot, ATOMIC_MOVE);
  }
}

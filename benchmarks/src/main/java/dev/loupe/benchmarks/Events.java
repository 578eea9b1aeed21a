package dev.loupe.benchmarks;

import static dev.loupe.benchmarks.Peers.cast;
import static java.util.Objects.requireNonNull;

import clojure.lang.IFn;
import clojure.lang.Keyword;
import clojure.lang.PersistentHashMap;
import clojure.lang.RT;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.pcollections.PMap;

/** A reducer's work: each call builds its optic from another id, and changes that one entity. */
@SuppressWarnings("NullAway.Init")
public class Events extends Contest {
  public record Seat(String row, int sold) {}

  public record Hall(String name, PMap<String, Seat> seats) {}

  private static final IFn UPDATE_IN =
      Peers.clojure("(fn [state id] (update-in state [:seats id :sold] inc))");
  private static final Keyword SEATS = Keyword.intern("seats");
  private static final Keyword ROW = Keyword.intern("row");
  private static final Keyword SOLD = Keyword.intern("sold");
  private static final int DIFFS = 64;

  @Param("1000")
  public int size;

  private Ids ids;
  private Object state;
  private Object clojure;
  private Hall hall;
  private String[] diffedIds;
  private Object[] diffedStates;
  private int turn;

  @Override
  void prepare() {
    Map<String, Object> maps = new LinkedHashMap<>();
    Map<String, Object> clojureMaps = new LinkedHashMap<>();
    Map<String, Seat> records = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      String id = Ids.id(i);
      maps.put(id, Map.of("row", "A", "sold", i));
      clojureMaps.put(id, RT.map(ROW, "A", SOLD, (long) i));
      records.put(id, new Seat("A", i));
    }
    ids = new Ids(0, size);
    state = Deep.freeze(Map.of("name", "Main", "seats", maps));
    clojure = RT.map(Keyword.intern("name"), "Main", SEATS, PersistentHashMap.create(clojureMaps));
    hall = new Hall("Main", Deep.freeze(records));
    diffedIds = Stream.generate(ids::next).limit(DIFFS).toArray(String[]::new);
    diffedStates = Stream.of(diffedIds).map(this::sell).toArray();
    check();
  }

  private void check() {
    String id = ids.first(ids::next);
    requireSame(
        seat(state, "seats", id),
        seat(ids.first(this::at), "seats", id),
        seat(ids.first(this::path), "seats", id),
        seat(ids.first(this::clojure), SEATS, id));
    requireSame(hall, ids.first(this::typed), ids.first(this::byHand));
    turn = 0;
    Object patched = diff().apply(state);
    turn = 0;
    requireSame(state, patched, diffedWrite());
  }

  /** Gives the number of seats, and one of them. */
  private static Object seat(Object root, Object seatsKey, String id) {
    Map<?, ?> seats = cast(((Map<?, ?>) root).get(seatsKey));
    return List.of(seats.size(), Peers.plain(requireNonNull(seats.get(id))));
  }

  private Object sell(String id) {
    return Optics.at("seats", id, "sold").update(state, sold -> sold + 1);
  }

  @Benchmark
  public Object at() {
    return sell(ids.next());
  }

  @Benchmark
  public Object path() {
    return Optics.path("seats." + ids.next() + ".sold").update(state, sold -> sold + 1);
  }

  @Benchmark
  public Object clojure() {
    return UPDATE_IN.invoke(clojure, ids.next());
  }

  @Benchmark
  public Hall typed() {
    return Optics.of(Hall.class)
        .key(Hall::seats, ids.next())
        .field(Seat::sold)
        .update(hall, sold -> sold + 1);
  }

  @Benchmark
  public Hall byHand() {
    String id = ids.next();
    Seat seat = requireNonNull(hall.seats.get(id));
    return new Hall(hall.name, hall.seats.plus(id, new Seat(seat.row, seat.sold + 1)));
  }

  @Benchmark
  public Patch diff() {
    return Patch.diff(state, diffedStates[turn++ & (DIFFS - 1)]);
  }

  /** Takes the same few ids as {@link #diff}, so that both find their data in the CPU's cache. */
  @Benchmark
  public Object diffedWrite() {
    return sell(diffedIds[turn++ & (DIFFS - 1)]);
  }
}

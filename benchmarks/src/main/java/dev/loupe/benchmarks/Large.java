package dev.loupe.benchmarks;

import static dev.loupe.benchmarks.Peers.cast;
import static dev.loupe.benchmarks.Peers.plain;

import clojure.lang.IPersistentMap;
import clojure.lang.IPersistentVector;
import clojure.lang.Keyword;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import io.vavr.collection.HashMap;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One write in a large map and in a large vector. The writes take turns among 64 spread places. */
public final class Large {
  private static final int PLACES = 64;

  private Large() {}

  /**
   * Each contestant builds its own container alone, since a million entries fill much of the heap.
   */
  public abstract static class Writes extends Contest {
    @Param({"1000", "100000", "1000000"})
    public int size;

    @Param({"loupe", "clojure", "vavr"})
    public String library = "";

    private IntFunction<Object> writer = place -> place;
    private int turn;

    abstract IntFunction<Object> writer(int[] places);

    abstract Object expected(int place);

    @Setup
    public void check() {
      int[] places = new Random(1).ints(PLACES, 0, size).toArray();
      writer = writer(places);
      requireSame("", plain(writer.apply(0)), expected(places[0]));
    }

    @Benchmark
    public Object write() {
      return writer.apply(turn++ & (PLACES - 1));
    }
  }

  /** A map with text keys. */
  public static class InMap extends Writes {
    @Override
    IntFunction<Object> writer(int[] places) {
      String[] keys = IntStream.of(places).mapToObj(i -> "key" + i).toArray(String[]::new);
      if (library.equals("clojure")) {
        IPersistentMap map = cast(Peers.inClojure(expected(-1)));
        Keyword[] words = Stream.of(keys).map(Keyword::intern).toArray(Keyword[]::new);
        return turn -> map.assoc(words[turn], "new");
      } else if (library.equals("vavr")) {
        HashMap<String, Object> map = HashMap.ofAll(expected(-1));
        return turn -> map.put(keys[turn], "new");
      }
      Object map = Deep.freeze(expected(-1));
      PathOptic[] paths = Stream.of(keys).map(Optics::at).toArray(PathOptic[]::new);
      return turn -> paths[turn].set(map, "new");
    }

    @Override
    Map<String, Object> expected(int place) {
      return IntStream.range(0, size)
          .boxed()
          .collect(Collectors.toMap(i -> "key" + i, i -> i == place ? "new" : "old"));
    }
  }

  /** A vector. */
  public static class InVector extends Writes {
    @Override
    IntFunction<Object> writer(int[] places) {
      if (library.equals("clojure")) {
        IPersistentVector vector = cast(Peers.inClojure(expected(-1)));
        return turn -> vector.assocN(places[turn], "new");
      } else if (library.equals("vavr")) {
        Vector<String> vector = Vector.ofAll(expected(-1));
        return turn -> vector.update(places[turn], "new");
      }
      Object vector = Deep.freeze(expected(-1));
      PathOptic[] paths = IntStream.of(places).mapToObj(Optics::at).toArray(PathOptic[]::new);
      return turn -> paths[turn].set(vector, "new");
    }

    @Override
    List<String> expected(int place) {
      return IntStream.range(0, size).mapToObj(i -> i == place ? "new" : "old").toList();
    }
  }
}

package dev.loupe.benchmarks;

import static dev.loupe.benchmarks.Peers.cast;

import dev.loupe.Deep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.pcollections.PMap;
import org.pcollections.PVector;

/** Writes on each side of the size at which a frozen container changes from an array to a tree. */
public final class HandOver {
  private HandOver() {}

  /** A map with text keys. */
  public static class OfMap extends Contest {
    /** More than the table of shared shapes holds, as with keys that are ids. */
    private static final int NEW_KEYS = 1 << 14;

    @Param({"31", "63", "65"})
    public int size;

    private final String[] keys =
        IntStream.range(0, NEW_KEYS + 100).mapToObj(i -> "key" + i).toArray(String[]::new);
    private PMap<String, String> map = cast(Deep.freeze(Map.of()));
    private int turn;

    @Setup
    public void check() {
      Map<String, String> model = new LinkedHashMap<>();
      IntStream.range(0, size).forEach(i -> model.put(keys[i], "old"));
      map = cast(Deep.freeze(model));
      model.put(keys[0], "new");
      requireSame(map, model, replace());
      model.put(keys[0], "old");
      model.put(keys[size + turn], "new");
      requireSame(map, model, add());
    }

    @Benchmark
    public Object replace() {
      return map.plus(keys[turn++ & 15], "new");
    }

    @Benchmark
    public Object add() {
      return map.plus(keys[size + (turn++ & (NEW_KEYS - 1))], "new");
    }
  }

  /** A vector. */
  public static class OfVector extends Contest {
    @Param({"127", "129"})
    public int size;

    private PVector<String> vector = cast(Deep.freeze(List.of()));
    private int turn;

    @Setup
    public void check() {
      List<String> model = new ArrayList<>(Collections.nCopies(size, "old"));
      vector = cast(Deep.freeze(model));
      model.set(0, "new");
      requireSame(vector, model, replace());
      model.set(0, "old");
      model.add("new");
      requireSame(vector, model, add());
    }

    @Benchmark
    public Object replace() {
      return vector.with(turn++ & 63, "new");
    }

    @Benchmark
    public Object add() {
      return vector.plus("new");
    }
  }
}

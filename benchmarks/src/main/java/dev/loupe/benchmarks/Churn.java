package dev.loupe.benchmarks;

import dev.loupe.Deep;
import java.util.LinkedHashMap;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.pcollections.PMap;

/** A map after ten million adds and removes, beside a new map of the same entries. */
@SuppressWarnings("NullAway.Init")
public class Churn extends Contest {
  @Param("1000")
  public int size;

  private PMap<String, Integer> worn;
  private PMap<String, Integer> fresh;
  private String[] keys;
  private Ids absent;
  private int turn;

  /** Removes a random key and adds a new one, five million times. */
  static PMap<String, Integer> churned(int size) {
    PMap<String, Integer> map = Deep.freeze(Ids.numbered(size));
    String[] keys = map.keySet().toArray(String[]::new);
    Random random = new Random(1);
    int pairs = Effort.current() == Effort.SMOKE ? size : 5_000_000;
    for (int i = size; i < size + pairs; i++) {
      int place = random.nextInt(size);
      map = map.minus(keys[place]);
      keys[place] = Ids.id(i);
      map = map.plus(keys[place], i);
    }
    return map;
  }

  @Override
  void prepare() {
    worn = churned(size);
    fresh = Deep.freeze(new LinkedHashMap<>(worn));
    String[] inOrder = worn.keySet().toArray(String[]::new);
    keys = IntStream.of(Ids.shuffled(size)).mapToObj(i -> inOrder[i]).toArray(String[]::new);
    absent = new Ids(-size, 0);
    Object expected = absent.first(this::fresh);
    turn = 0;
    requireSame(worn, expected, absent.first(this::worn));
  }

  @Benchmark
  public Object worn() {
    return exchange(worn);
  }

  @Benchmark
  public Object fresh() {
    return exchange(fresh);
  }

  private Object exchange(PMap<String, Integer> map) {
    turn = turn + 1 == keys.length ? 0 : turn + 1;
    return map.minus(keys[turn]).plus(absent.next(), 0);
  }
}

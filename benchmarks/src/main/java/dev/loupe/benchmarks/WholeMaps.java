package dev.loupe.benchmarks;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Work on every entry of a large map. */
public class WholeMaps extends Contest {
  private static final PathOptic ALL = Optics.path("*");

  @Param("1000")
  public int size;

  private Map<String, Integer> mutable = Map.of();
  private Map<String, Integer> frozen = Map.of();

  @Override
  void prepare() {
    mutable = Ids.numbered(size);
    frozen = freeze();
    requireSame(Map.of(), frozen, copy());
    requireSame(mutable, updateAll(), replaceAll());
  }

  @Benchmark
  public Map<String, Integer> freeze() {
    return Deep.freeze(mutable);
  }

  @Benchmark
  public Map<String, Integer> copy() {
    return new LinkedHashMap<>(mutable);
  }

  @Benchmark
  public Map<String, Integer> updateAll() {
    return ALL.update(frozen, v -> v + 1);
  }

  @Benchmark
  public Map<String, Integer> replaceAll() {
    Map<String, Integer> copy = new LinkedHashMap<>(mutable);
    copy.replaceAll((key, v) -> v + 1);
    return copy;
  }
}

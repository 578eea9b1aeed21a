package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** An object of 65,536 keys that have one hash code, beside one of ordinary keys of that length. */
public class Collisions extends Contest {
  @Param({"false", "true"})
  public boolean colliding;

  private Map<String, Object> mutable = new LinkedHashMap<>();
  private Map<String, Object> changes = new LinkedHashMap<>();
  private Object frozen = "";
  private String text = "";
  private PathOptic last = Optics.at();

  @Override
  void prepare() {
    for (int i = 0; i < 65_536; i++) {
      String key =
          Integer.toBinaryString(65_536 + i)
              .substring(1)
              .replace("0", "Aa")
              .replace("1", colliding ? "BB" : "bb");
      mutable.put(key, i);
      changes.put(key, -i);
    }
    if ((mutable.keySet().stream().map(String::hashCode).distinct().count() == 1) != colliding) {
      throw new IllegalStateException("The keys do not collide as they should");
    }
    last = Optics.at(new ArrayList<>(mutable.keySet()).get(65_535));
    frozen = freeze();
    text = Json.write(frozen);
    requireSame("", mutable, requireNonNull(read()), frozen);
    requireSame(frozen, changes, merge());
  }

  @Benchmark
  public @Nullable Object read() {
    return Json.parse(text);
  }

  @Benchmark
  public Object freeze() {
    return Deep.freeze(mutable);
  }

  @Benchmark
  public Object merge() {
    return Deep.merge(frozen, changes);
  }

  @Benchmark
  public Object update() {
    return last.update(frozen, v -> v + 1);
  }
}

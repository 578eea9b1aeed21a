package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import java.util.Collections;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Reads, updates, diffs and writes one copy of citm_catalog.json, and ten. */
public class Growth extends Contest {
  private static final PathOptic PRICES = Optics.path("*.performances.*.prices.*.amount");

  @Param({"1", "10"})
  public int copies;

  private String text = "";

  static String text(int copies) {
    return "[" + String.join(",", Collections.nCopies(copies, Catalog.text())) + "]";
  }

  @Override
  void prepare() {
    text = text(copies);
  }

  @Benchmark
  public Object all() {
    Object before = requireNonNull(Json.parse(text));
    return Json.write(Patch.diff(before, PRICES.update(before, v -> v * 2)).apply(before));
  }
}

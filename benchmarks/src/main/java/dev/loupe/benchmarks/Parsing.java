package dev.loupe.benchmarks;

import dev.loupe.Optics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Parses a path too long for the cache, at two lengths. */
public class Parsing extends Contest {
  @Param({"30", "300"})
  public int repeats;

  private String text = "";

  @Override
  void prepare() {
    text = ("['" + "quoted.".repeat(12) + "'][7]." + "escaped\\.".repeat(12)).repeat(repeats);
  }

  @Benchmark
  public Object parse() {
    return Optics.path(text);
  }
}

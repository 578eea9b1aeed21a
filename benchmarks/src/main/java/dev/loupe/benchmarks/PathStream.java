package dev.loupe.benchmarks;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Uses 64 paths again and again, while a path that was never seen before comes between any two. */
public class PathStream extends Contest {
  private static final int HOT = 64;

  private String[] texts =
      IntStream.range(0, HOT).mapToObj(i -> "a.b.key" + i).toArray(String[]::new);
  private PathOptic[] paths = Stream.of(texts).map(Optics::path).toArray(PathOptic[]::new);
  private Object state = Deep.freeze(Map.of("a", Map.of("b", Peers.level(HOT, "key32", 32))));
  private int turn;

  @Override
  void prepare() {
    requireSame(state, Optics.path(texts[0]).set(state, "new"), paths[0].set(state, "new"));
  }

  @Benchmark
  public Object texts(Blackhole sink) {
    sink.consume(Optics.path("seats.id" + turn++ + ".sold"));
    return Optics.path(texts[turn & (HOT - 1)]).set(state, "new");
  }

  @Benchmark
  public Object kept(Blackhole sink) {
    sink.consume(Optics.path("seats.id" + turn++ + ".sold"));
    return paths[turn & (HOT - 1)].set(state, "new");
  }
}

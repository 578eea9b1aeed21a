package dev.loupe.benchmarks;

import static dev.loupe.benchmarks.Peers.cast;

import dev.loupe.Optics;
import dev.loupe.PathOptic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/** Updates a number four of the user's own {@code HashTreePMap}s deep. */
public class Pcollections extends Contest {
  private static final PathOptic PATH = Optics.path("a.b.c.d");

  @Param({"8", "100000"})
  public int size;

  private PMap<String, Object> root = HashTreePMap.empty();

  @Override
  void prepare() {
    root = cast(Peers.inMaps(Peers.fourDeep(size), HashTreePMap::from));
    requireSame(root, path(), byHand());
  }

  @Benchmark
  public Object path() {
    return PATH.update(root, v -> v + 1);
  }

  @Benchmark
  public Object byHand() {
    return incremented(root);
  }

  static PMap<String, Object> incremented(PMap<String, Object> root) {
    PMap<String, Object> a = cast(root.get("a"));
    PMap<String, Object> b = cast(a.get("b"));
    PMap<String, Object> c = cast(b.get("c"));
    int d = Peers.<Integer>cast(c.get("d"));
    return root.plus("a", a.plus("b", b.plus("c", c.plus("d", d + 1))));
  }
}

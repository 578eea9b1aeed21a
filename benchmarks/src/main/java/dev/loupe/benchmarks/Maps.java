package dev.loupe.benchmarks;

import static dev.loupe.benchmarks.Peers.cast;
import static dev.loupe.benchmarks.Peers.plain;

import clojure.lang.IFn;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import io.vavr.collection.HashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;

/** Updates a number four maps deep, with 8 keys in each. */
public class Maps extends Contest {
  private static final PathOptic PATH = Optics.path("a.b.c.d");
  private static final IFn UPDATE_IN = Peers.clojure("(fn [m] (update-in m [:a :b :c :d] inc))");

  private Object frozen = Deep.freeze(Peers.fourDeep(8));
  private Object clojure = Peers.inClojure(frozen);
  private HashMap<String, Object> vavr = cast(Peers.inMaps(frozen, HashMap::ofAll));
  private PMap<String, Object> ordered = cast(Peers.inMaps(frozen, OrderedPMap::from));

  @Override
  void prepare() {
    requireSame(
        plain(frozen),
        plain(path()),
        plain(inlinePath()),
        plain(vavr()),
        plain(clojure()),
        plain(orderedPMap()));
  }

  @Benchmark
  public Object path() {
    return PATH.update(frozen, v -> v + 1);
  }

  @Benchmark
  public Object inlinePath() {
    return Optics.path("a.b.c.d").update(frozen, v -> v + 1);
  }

  @Benchmark
  public Object clojure() {
    return UPDATE_IN.invoke(clojure);
  }

  @Benchmark
  public Object orderedPMap() {
    return Pcollections.incremented(ordered);
  }

  @Benchmark
  public Object vavr() {
    HashMap<String, Object> root = vavr;
    HashMap<String, Object> a = cast(root.getOrElse("a", null));
    HashMap<String, Object> b = cast(a.getOrElse("b", null));
    HashMap<String, Object> c = cast(b.getOrElse("c", null));
    return root.put("a", a.put("b", b.put("c", c.put("d", (Integer) c.getOrElse("d", null) + 1))));
  }
}

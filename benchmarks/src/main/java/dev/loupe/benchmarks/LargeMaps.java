package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import clojure.lang.IPersistentMap;
import clojure.lang.PersistentHashMap;
import dev.loupe.Deep;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.pcollections.PMap;
import scala.collection.immutable.VectorMap;
import scala.jdk.javaapi.CollectionConverters;

/**
 * One read or write in a large map, by the map's own methods. All but Clojure's keep their order.
 */
@SuppressWarnings("NullAway.Init")
public class LargeMaps extends Contest {
  private static final Integer NEW = -1;

  @Param("1000")
  public int size;

  private Ids present;
  private Ids absent;
  private PMap<String, Integer> loupe;
  private IPersistentMap clojure;
  private VectorMap<String, Integer> scala;
  private PersistentMap<String, Integer> kotlinx;

  @Override
  void prepare() {
    Map<String, Integer> model = Ids.numbered(size);
    present = new Ids(0, size);
    absent = new Ids(size, 2 * size);
    loupe = Deep.freeze(model);
    clojure = PersistentHashMap.create(model);
    scala = VectorMap.from(CollectionConverters.asScala(model));
    kotlinx = ExtensionsKt.toPersistentMap(model);
    requireSame(
        NEW,
        requireNonNull(model.get(present.first(present::next))),
        present.first(this::readLoupe),
        present.first(this::readScala),
        present.first(this::readKotlinx));
    check(
        present,
        size,
        List.of(
            this::replaceLoupe, this::replaceClojure, this::replaceScala, this::replaceKotlinx));
    check(absent, size + 1, List.of(this::addLoupe, this::addScala, this::addKotlinx));
  }

  private static void check(Ids ids, int expectedSize, List<Supplier<Object>> writes) {
    String id = ids.first(ids::next);
    for (Supplier<Object> write : writes) {
      Object result = ids.first(write);
      Map<?, ?> map =
          result instanceof VectorMap<?, ?> other
              ? CollectionConverters.asJava(other)
              : (Map<?, ?>) result;
      requireSame(List.of(), List.of(expectedSize, NEW), Arrays.asList(map.size(), map.get(id)));
    }
  }

  @Benchmark
  public Object replaceLoupe() {
    return loupe.plus(present.next(), NEW);
  }

  @Benchmark
  public Object replaceClojure() {
    return clojure.assoc(present.next(), NEW);
  }

  @Benchmark
  public Object replaceScala() {
    return scala.updated(present.next(), NEW);
  }

  @Benchmark
  public Object replaceKotlinx() {
    return kotlinx.putting(present.next(), NEW);
  }

  @Benchmark
  public Object readLoupe() {
    return requireNonNull(loupe.get(present.next()));
  }

  @Benchmark
  public Object readScala() {
    return scala.apply(present.next());
  }

  @Benchmark
  public Object readKotlinx() {
    return requireNonNull(kotlinx.get(present.next()));
  }

  @Benchmark
  public Object addLoupe() {
    return loupe.plus(absent.next(), NEW);
  }

  @Benchmark
  public Object addScala() {
    return scala.updated(absent.next(), NEW);
  }

  @Benchmark
  public Object addKotlinx() {
    return kotlinx.putting(absent.next(), NEW);
  }
}

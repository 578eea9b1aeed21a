package dev.loupe.benchmarks;

import clojure.lang.IPersistentVector;
import clojure.lang.PersistentVector;
import dev.loupe.Deep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import scala.collection.immutable.Seq;
import scala.collection.immutable.Vector;
import scala.jdk.javaapi.CollectionConverters;

/** Reads and writes at random places of a large vector, by the vector's own methods. */
@SuppressWarnings("NullAway.Init")
public class LargeVectors extends Contest {
  private static final Integer NEW = -1;
  private static final int APPENDS = 64;
  private static final int PLACES = 1 << 14;

  @Param("1000")
  public int size;

  private int[] places;
  private int turn;
  private PVector<Integer> loupe;
  private IPersistentVector clojure;
  // Not declared as a Vector, whose two methods named "updated" Java cannot tell apart.
  private Seq<Integer> scala;
  private PVector<Integer> tree;

  @Override
  void prepare() {
    List<Integer> model = IntStream.range(0, size).boxed().toList();
    places = new Random(1).ints(PLACES, 0, size).toArray();
    // A vector that is frozen whole may take another form at its first write, as a reducer's has.
    loupe = Deep.freeze(model).with(0, NEW).with(0, 0);
    clojure = PersistentVector.create(model);
    scala = Vector.from(CollectionConverters.asScala(model));
    tree = TreePVector.from(model);
    int place = places[0];
    requireSame(NEW, place, first(this::readLoupe), first(this::readClojure));
    check(
        model,
        list -> list.set(place, NEW),
        List.of(this::replaceLoupe, this::replaceClojure, this::replaceScala));
    check(
        model,
        list -> list.addAll(Collections.nCopies(APPENDS, NEW)),
        List.of(this::appendLoupe, this::appendClojure));
    check(model, list -> list.add(place, NEW), List.of(this::insertLoupe, this::insertTree));
    check(model, list -> list.remove(place), List.of(this::deleteLoupe, this::deleteTree));
  }

  private void check(
      List<Integer> model, Consumer<List<Integer>> change, List<Supplier<Object>> writes) {
    List<Integer> expected = new ArrayList<>(model);
    change.accept(expected);
    for (Supplier<Object> write : writes) {
      Object result = first(write);
      requireSame(
          model,
          expected,
          result instanceof Vector<?> other ? CollectionConverters.asJava(other) : result);
    }
  }

  private Object first(Supplier<Object> contestant) {
    turn = 0;
    return contestant.get();
  }

  private int place() {
    return places[turn++ & (PLACES - 1)];
  }

  @Benchmark
  public Object replaceLoupe() {
    return loupe.with(place(), NEW);
  }

  @Benchmark
  public Object replaceClojure() {
    return clojure.assocN(place(), NEW);
  }

  @Benchmark
  public Object replaceScala() {
    return scala.updated(place(), NEW);
  }

  @Benchmark
  public Object readLoupe() {
    return loupe.get(place());
  }

  @Benchmark
  public Object readClojure() {
    return clojure.nth(place());
  }

  @Benchmark
  public Object appendLoupe() {
    PVector<Integer> longer = loupe;
    for (int i = 0; i < APPENDS; i++) {
      longer = longer.plus(NEW);
    }
    return longer;
  }

  @Benchmark
  public Object appendClojure() {
    IPersistentVector longer = clojure;
    for (int i = 0; i < APPENDS; i++) {
      longer = longer.cons(NEW);
    }
    return longer;
  }

  @Benchmark
  public Object insertLoupe() {
    return loupe.plus(place(), NEW);
  }

  @Benchmark
  public Object insertTree() {
    return tree.plus(place(), NEW);
  }

  @Benchmark
  public Object deleteLoupe() {
    return loupe.minus(place());
  }

  @Benchmark
  public Object deleteTree() {
    return tree.minus(place());
  }
}

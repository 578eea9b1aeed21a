package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import dev.loupe.Deep;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import dev.loupe.jsonpath.Query;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Queries on citm_catalog.json, beside Jayway's compiled paths on JDK maps and lists. */
@SuppressWarnings("NullAway.Init")
public class Queries extends Contest {
  private static final String DESCENT = "$..amount";
  private static final String FILTER = "$.performances[*].prices[?(@.amount > 100000)].amount";
  private static final PathOptic OUR_DESCENT = Query.of(DESCENT);
  private static final PathOptic OUR_FILTER = Query.of(FILTER);
  private static final JsonPath THEIR_DESCENT = JsonPath.compile(DESCENT);
  private static final JsonPath THEIR_FILTER = JsonPath.compile(FILTER);
  private static final Configuration JAYWAY = Configuration.defaultConfiguration();

  private Object frozen;
  private Object mutable;

  @Override
  void prepare() {
    frozen = requireNonNull(Json.parse(Catalog.text()));
    mutable = Deep.thaw(frozen);
    requireSame(List.of(), descent(), List.copyOf(descentJayway()));
    requireSame(List.of(), filter(), List.copyOf(filterJayway()));
    requireSame(frozen, write(), writeJayway());
  }

  @Benchmark
  public List<?> descent() {
    return OUR_DESCENT.getAll(frozen);
  }

  @Benchmark
  public List<?> descentJayway() {
    return THEIR_DESCENT.read(mutable, JAYWAY);
  }

  @Benchmark
  public List<?> filter() {
    return OUR_FILTER.getAll(frozen);
  }

  @Benchmark
  public List<?> filterJayway() {
    return THEIR_FILTER.read(mutable, JAYWAY);
  }

  @Benchmark
  public Object write() {
    return OUR_FILTER.update(frozen, v -> v * 2);
  }

  @Benchmark
  public Object writeJayway() {
    Object copy = Catalog.deepCopy(mutable);
    Object unused = THEIR_FILTER.map(copy, (amount, configuration) -> (Integer) amount * 2, JAYWAY);
    return copy;
  }
}

package dev.loupe.benchmarks;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Benchmarks that do the same work on the same data, and the settings that they inherit. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public abstract class Contest {
  private static final Map<String, Contest> PREPARED = new ConcurrentHashMap<>();

  /** Builds the data and checks that the contestants agree. */
  abstract void prepare() throws IOException, ReflectiveOperationException;

  /**
   * Prepares once in a JVM for each choice of parameters. JMH makes a new instance for every turn
   * of every contestant, so each takes over the fields of the one before it.
   */
  @Setup
  public void prepareOnce(BenchmarkParams run) throws IOException, ReflectiveOperationException {
    Class<?> contest = getClass();
    while (contest.getPackageName().endsWith("jmh_generated")) {
      contest = contest.getSuperclass();
    }
    List<String> parameters = run.getParamsKeys().stream().map(run::getParam).toList();
    Contest earlier = PREPARED.put(contest.getName() + parameters, this);
    if (earlier == null) {
      prepare();
      // Moves the data to the old generation, so that no contestant pays for that.
      System.gc();
      return;
    }
    for (Field field : contest.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        field.set(this, field.get(earlier));
      }
    }
  }

  /** Fails the set-up unless every contestant gives the same result, and it is a change. */
  static void requireSame(Object input, Object... results) {
    for (Object result : results) {
      if (!results[0].equals(result) || input.equals(result)) {
        throw new IllegalStateException("The contestants disagree, or change nothing");
      }
    }
  }
}

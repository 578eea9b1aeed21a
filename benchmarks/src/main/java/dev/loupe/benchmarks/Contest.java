package dev.loupe.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The settings that every benchmark inherits. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public abstract class Contest {
  /** Fails the set-up unless every contestant gives the same result, and it is a change. */
  static void requireSame(Object input, Object... results) {
    for (Object result : results) {
      if (!results[0].equals(result) || input.equals(result)) {
        throw new IllegalStateException("The contestants disagree, or change nothing");
      }
    }
  }
}

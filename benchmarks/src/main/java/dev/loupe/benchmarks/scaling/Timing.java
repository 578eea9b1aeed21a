package dev.loupe.benchmarks.scaling;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The time of one call of a row, at n and at 10n.
 *
 * <p>The two sizes take turns, so that both run the same compiled code, and the quickest turn of
 * each counts, since the compiler and the collector only ever add time.
 */
record Timing(int n, double baseNanos, double grownNanos) {
  /** Large enough that neither size is one of Loupe's small, array-backed containers. */
  static final int SMALLEST = 150;

  private static final int USUAL = 500;
  private static final int LARGEST = 2_000;

  /** The share of its limit above which a ratio is in doubt. */
  private static final double NEAR = 0.7;

  private static final long TURN_NANOS = 500_000;
  private static final long FIRST_LOOK_NANOS = 25_000_000;
  private static final long SECOND_LOOK_NANOS = 100_000_000;

  /** A row that is slower than this at the usual n could take over 0.25 s a call at 10n. */
  private static final long SLOW_NANOS = 2_500_000;

  /**
   * A quicker row gets the largest n, where even a cheap array copy shows beside the fixed costs.
   */
  private static final long QUICK_NANOS = 30_000;

  /** Keeps the compiler from dropping a call whose result nobody reads. */
  @SuppressWarnings("UnusedVariable")
  private static volatile @Nullable Object sink;

  double ratio() {
    return grownNanos / baseNanos;
  }

  static Timing of(Row row) {
    Work base = row.base().apply(USUAL);
    // The first calls may run in the interpreter.
    double probe = Math.min(turn(base), Math.min(turn(base), turn(base)));
    int n = probe > SLOW_NANOS ? SMALLEST : probe < QUICK_NANOS ? LARGEST : USUAL;
    Timing timing = at(row, n, n == USUAL ? base : row.base().apply(n));
    // A small quadratic term beside a large linear one shows only at a larger size.
    boolean close = timing.ratio() > NEAR * row.limit() && timing.ratio() <= row.limit();
    return close && n == USUAL ? at(row, LARGEST, row.base().apply(LARGEST)) : timing;
  }

  private static Timing at(Row row, int n, Work base) {
    Work grown = row.grown().apply(n);
    double unmeasured = Double.POSITIVE_INFINITY;
    Timing first = new Timing(n, unmeasured, unmeasured).improve(base, grown, FIRST_LOOK_NANOS);
    // A ratio that is high, or lower than the job allows, may be noise, so it gets more time.
    boolean plausible = first.ratio() > 0.15 * row.limit() && first.ratio() < NEAR * row.limit();
    return plausible ? first : first.improve(base, grown, SECOND_LOOK_NANOS);
  }

  private Timing improve(Work base, Work grown, long nanos) {
    double bestBase = baseNanos;
    double bestGrown = grownNanos;
    long end = System.nanoTime() + nanos;
    do {
      bestBase = Math.min(bestBase, turn(base));
      bestGrown = Math.min(bestGrown, turn(grown));
    } while (System.nanoTime() - end < 0);
    // A slow row has one turn, in which the larger size warms the code up for itself alone.
    return new Timing(n, Math.min(bestBase, turn(base)), bestGrown);
  }

  /**
   * Doubles the number of calls until they take long enough for the clock, and gives their mean.
   */
  private static double turn(Work work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    long start = System.nanoTime();
    for (long calls = 1; ; calls *= 2) {
      for (long call = calls / 2; call < calls; call++) {
        sink = work.run();
      }
      long elapsed = System.nanoTime() - start;
      if (elapsed >= TURN_NANOS) {
        return (double) elapsed / calls;
      }
    }
  }
}

package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.LINEAR;

import java.util.function.IntFunction;

/**
 * One line of the report.
 *
 * @param job {@code CONSTANT} or {@code LINEAR}
 * @param base given n, prepares the work that the other is compared with
 * @param grown given the same n, prepares the work on ten times the input
 */
record Row(String name, Job job, IntFunction<Work> base, IntFunction<Work> grown) {
  /**
   * The highest ratio that passes. Caches and deeper trees raise a sound ratio above 1 or 10, so
   * the limit is halfway, on a logarithmic scale, to that of the next power of n.
   */
  double limit() {
    return Math.sqrt(10) * (job == LINEAR ? 10 : 1);
  }
}

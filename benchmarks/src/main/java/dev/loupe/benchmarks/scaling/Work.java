package dev.loupe.benchmarks.scaling;

import org.jspecify.annotations.Nullable;

/** One call of the operation that a row times. Its input is built already. */
@FunctionalInterface
interface Work {
  @Nullable Object run();
}

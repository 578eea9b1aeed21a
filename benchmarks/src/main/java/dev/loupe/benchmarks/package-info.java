/** JMH benchmarks, and the report that turns one run of them into ratios. */
@NullMarked
@CheckReturnValue
package dev.loupe.benchmarks;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

/** Times every public operation at two sizes, to find cost that grows faster than its job. */
@NullMarked
@CheckReturnValue
package dev.loupe.benchmarks.scaling;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

/** Runs of accessors, fused into method handles. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.fusion;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

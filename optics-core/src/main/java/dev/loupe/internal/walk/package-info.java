/** The engine: an optic is a {@link dev.loupe.internal.walk.Chain} of steps that a write walks. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.walk;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

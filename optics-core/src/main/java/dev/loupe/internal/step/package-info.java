/** The steps of an optic, and the read that follows them. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.step;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

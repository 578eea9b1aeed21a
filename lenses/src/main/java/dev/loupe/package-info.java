/** Paths, whole-value tools, edits and patches. Start at {@link dev.loupe.Optics}. */
@NullMarked
@CheckReturnValue
package dev.loupe;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

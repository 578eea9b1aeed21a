/** Small tools that every layer uses. No package under {@code dev.loupe.internal} is API. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

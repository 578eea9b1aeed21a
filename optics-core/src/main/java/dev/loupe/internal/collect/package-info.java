/** The persistent containers that Loupe creates. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.collect;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

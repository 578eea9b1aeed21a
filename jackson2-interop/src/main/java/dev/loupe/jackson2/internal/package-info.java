/** The structures of Jackson 2 trees. */
@NullMarked
@CheckReturnValue
package dev.loupe.jackson2.internal;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

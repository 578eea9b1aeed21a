/** The recursions over a whole value, one in each class. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.deep;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

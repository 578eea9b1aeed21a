/** RFC 6902: reading, finding and applying operations. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.patch;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

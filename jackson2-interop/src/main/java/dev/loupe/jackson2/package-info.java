/** Patches with a Jackson 2 mapper. Start at {@link dev.loupe.jackson2.Json}. */
@NullMarked
@CheckReturnValue
package dev.loupe.jackson2;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

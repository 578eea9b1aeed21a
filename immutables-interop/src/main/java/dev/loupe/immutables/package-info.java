/** Structures for generated and hand-written value classes, and for Guava's collections. */
@NullMarked
@CheckReturnValue
package dev.loupe.immutables;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

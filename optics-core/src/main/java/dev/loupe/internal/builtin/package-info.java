/** The structures for pcollections, JDK collections, arrays, optionals and records. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.builtin;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

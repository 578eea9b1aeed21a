/** Opens Vavr's sequences, sets and maps. */
@NullMarked
@CheckReturnValue
package dev.loupe.immutables.vavr;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

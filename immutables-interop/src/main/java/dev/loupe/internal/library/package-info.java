/** What the structures for optional libraries share. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.library;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

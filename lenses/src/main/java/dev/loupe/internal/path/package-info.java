/** Reads the text of paths and pointers, and holds the writes that only paths have. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.path;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

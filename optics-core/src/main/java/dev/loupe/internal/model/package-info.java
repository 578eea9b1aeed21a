/** How the rest of Loupe sees a value: its layout, its declared type, and what fits it. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.model;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

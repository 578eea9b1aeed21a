/** One write down the steps of an optic, and what it does at the focus. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.write;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

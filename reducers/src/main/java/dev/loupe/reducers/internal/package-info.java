/** What Loupe finds by {@link java.util.ServiceLoader}. Not for users. */
@NullMarked
@CheckReturnValue
package dev.loupe.reducers.internal;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

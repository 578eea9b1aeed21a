/** The drafts that let many writes copy each container once. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.edit;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

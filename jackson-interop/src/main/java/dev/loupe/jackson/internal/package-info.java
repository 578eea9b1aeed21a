/** Jackson trees as structures, and the JSON form of leaves. Not for use outside Loupe. */
@NullMarked
@CheckReturnValue
package dev.loupe.jackson.internal;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

/** The classes behind the typed optics. They are records, whose fields the JIT trusts. */
@NullMarked
@CheckReturnValue
package dev.loupe.internal.optic;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

/** The program behind {@code ./demo}, and the shopping cart that the recipes share. */
@NullMarked
@CheckReturnValue
package dev.loupe.examples;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

/** Opens the immutable lists, sets and maps of Eclipse Collections. */
@NullMarked
@CheckReturnValue
package dev.loupe.immutables.eclipse;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

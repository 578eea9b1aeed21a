/** JSON text, Jackson trees and Jackson mappers. Start at {@link dev.loupe.jackson.Json}. */
@NullMarked
@CheckReturnValue
package dev.loupe.jackson;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

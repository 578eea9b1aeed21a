/**
 * Typed optics: {@link dev.loupe.optic.Lens}, {@link dev.loupe.optic.OptionalOptic}, {@link
 * dev.loupe.optic.Traversal}, {@link dev.loupe.optic.Prism} and {@link dev.loupe.optic.Iso}. Build
 * them with {@code dev.loupe.Optics}.
 */
@NullMarked
@CheckReturnValue
package dev.loupe.optic;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

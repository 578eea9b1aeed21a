/**
 * The extension contract. Write a {@link dev.loupe.structure.Structure} to make a new container
 * type work with every optic, path, edit and patch.
 */
@NullMarked
@CheckReturnValue
package dev.loupe.structure;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

/** Opens generated protobuf messages, through their descriptors. */
@NullMarked
@CheckReturnValue
package dev.loupe.immutables.protobuf;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

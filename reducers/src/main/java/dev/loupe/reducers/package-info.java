/**
 * State that changes by events: a {@link dev.loupe.reducers.Reducer} computes it, a {@link
 * dev.loupe.reducers.Store} holds it and tells listeners, and a {@link dev.loupe.reducers.History}
 * takes it back.
 */
@NullMarked
@CheckReturnValue
package dev.loupe.reducers;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;

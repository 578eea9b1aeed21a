package dev.loupe.optic;

import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method reference to an accessor, such as {@code User::name}. It is serializable only so that
 * Loupe can see which method it names. Any other lambda is refused when the optic is built.
 *
 * @param <S> the class that has the accessor
 * @param <A> the type of the component
 */
@FunctionalInterface
public interface Accessor<S extends @Nullable Object, A extends @Nullable Object>
    extends Function<S, A>, Serializable {}

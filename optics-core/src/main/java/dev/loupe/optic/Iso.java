package dev.loupe.optic;

import dev.loupe.internal.optic.ChainIso;
import dev.loupe.internal.optic.TypedOptic;
import org.jspecify.annotations.Nullable;

/**
 * Sees a value in another form, and loses nothing either way.
 *
 * <pre>{@code
 * Iso<Cents, Long> amount = Optics.iso(Cents::value, Cents::new);
 * Cents five = amount.reverseGet(5L);
 * }</pre>
 *
 * @param <S> the type of the source
 * @param <A> the type of the focus
 */
public sealed interface Iso<S extends @Nullable Object, A extends @Nullable Object>
    extends Lens<S, A>, Prism<S, A> permits ChainIso {
  /**
   * Swaps the two forms.
   *
   * @return the iso that goes the other way
   */
  default Iso<A, S> reverse() {
    return ChainIso.of(this::reverseGet, this::get);
  }

  /**
   * Goes on with another optic.
   *
   * @param <B> the type of the new focus
   * @param next the optic to apply to the focus
   * @return both optics as one
   */
  default <B extends @Nullable Object> Iso<S, B> andThen(Iso<A, B> next) {
    return new ChainIso<>(
        TypedOptic.of(this).then(TypedOptic.of(next)), focus -> reverseGet(next.reverseGet(focus)));
  }
}

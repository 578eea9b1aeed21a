package dev.loupe.testing;

import dev.loupe.optic.Traversal;
import java.util.Random;
import java.util.function.Function;

/**
 * One optic for {@link OpticLaws} to try.
 *
 * @param sources gives equal sources for equal seeds
 * @param values gives foci that still pass the optic's own tests
 */
public record Subject<S, A>(
    Traversal<S, A> optic, Function<Random, S> sources, Function<Random, A> values) {
  public static <S, A> Subject<S, A> of(
      Traversal<S, A> optic, Function<Random, S> sources, Function<Random, A> values) {
    return new Subject<>(optic, sources, values);
  }
}

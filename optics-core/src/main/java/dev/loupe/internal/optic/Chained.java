package dev.loupe.internal.optic;

import dev.loupe.internal.Values;
import dev.loupe.internal.walk.Chain;
import dev.loupe.internal.walk.Fusion;
import dev.loupe.internal.walk.Write;
import dev.loupe.optic.Lens;
import dev.loupe.optic.Traversal;
import org.jspecify.annotations.Nullable;

/** What every typed optic is inside. */
public interface Chained {
  Chain chain();

  static Chain of(Traversal<?, ?> optic) {
    return ((Chained) optic).chain();
  }

  static <S extends @Nullable Object> S run(Traversal<S, ?> optic, Write write, S source) {
    return Values.cast(write.run(of(optic), source, null, optic instanceof Lens<?, ?>));
  }

  static <S extends @Nullable Object, A extends @Nullable Object> Lens<S, A> lens(Chain chain) {
    Fusion fusion = chain.fusion();
    return fusion == null ? new ChainLens<>(chain) : new FusedLens<>(fusion);
  }
}

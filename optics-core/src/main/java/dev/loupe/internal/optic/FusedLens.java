package dev.loupe.internal.optic;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.walk.Chain;
import dev.loupe.internal.walk.Fusion;
import dev.loupe.optic.Accessor;
import dev.loupe.optic.Lens;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A lens of record accessors alone. What its handles cannot do, its chain does or explains. */
public record FusedLens<S extends @Nullable Object, A extends @Nullable Object>(Fusion fusion)
    implements Lens<S, A>, Chained {
  @Override
  public Chain chain() {
    return Chain.typed(Values.nameOf(fusion.fields()[0].owner), fusion);
  }

  @Override
  public A get(@Nullable S source) {
    Object focus = fusion.read(source);
    return focus == ABSENT ? Lens.super.get(source) : Values.cast(focus);
  }

  @Override
  public S set(S source, A value) {
    Object result = modify(this, fusion, source, null, value);
    return result == ABSENT ? Lens.super.set(source, value) : Values.cast(result);
  }

  @Override
  public S update(S source, Function<? super A, ? extends A> function) {
    Object result = modify(this, fusion, source, requireNonNull(function, "function"), null);
    return result == ABSENT ? Lens.super.update(source, function) : Values.cast(result);
  }

  @Override
  public <B extends @Nullable Object> Lens<S, B> field(Accessor<A, B> accessor) {
    Fusion longer = Accessors.step(accessor) instanceof Fusion next ? fusion.then(next) : null;
    return longer == null ? Lens.super.field(accessor) : new FusedLens<>(longer);
  }

  static Object modify(
      Chained optic,
      Fusion fusion,
      @Nullable Object source,
      @Nullable Function<?, ?> function,
      @Nullable Object value) {
    try {
      return fusion.modify(source, function, value);
    } catch (Refusal refusal) {
      throw optic
          .chain()
          .failure(function == null ? "set" : "update", refusal.atStep(Integer.MAX_VALUE));
    }
  }

  @Override
  public String toString() {
    return chain().toString();
  }
}

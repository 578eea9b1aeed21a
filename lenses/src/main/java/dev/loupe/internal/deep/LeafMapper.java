package dev.loupe.internal.deep;

import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.Rewrite;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Replaces every leaf with what a function gives for it. */
public final class LeafMapper {
  private final BiFunction<String, @Nullable Object, ?> function;
  private final Descent descent = new Descent();
  private final Trail trail = new Trail();

  public LeafMapper(BiFunction<String, @Nullable Object, ?> function) {
    this.function = function;
  }

  public @Nullable Object map(@Nullable Object value, Declared type) {
    Layout layout = Layout.of(value);
    if (value == null || layout == null) {
      Object result = function.apply(trail.take(), value);
      return result == value ? value : Fit.to(result, type);
    }
    descent.enter(value);
    Object mapped =
        Rewrite.children(
            layout,
            value,
            type,
            null,
            (key, child) -> {
              int mark = trail.push(Trail.step(layout, key));
              Object result = map(child, layout.childType(type, key));
              trail.pop(mark);
              return result;
            });
    descent.leave();
    return mapped;
  }
}

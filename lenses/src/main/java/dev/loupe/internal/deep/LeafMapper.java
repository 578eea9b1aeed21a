package dev.loupe.internal.deep;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.walk.Each;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.List;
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
    Children entries = layout.children(value);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] children = entries.values();
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      int mark = trail.push(Trail.step(layout, keys[i]));
      try {
        Each.addChange(
            changes,
            layout,
            keys[i],
            children[i],
            map(children[i], layout.childType(type, keys[i])));
      } catch (Refusal refusal) {
        throw layout.kind == Kind.OPTIONAL ? refusal : refusal.inside(keys[i]);
      }
      trail.pop(mark);
    }
    descent.leave();
    return layout.rebuild(value, changes);
  }
}

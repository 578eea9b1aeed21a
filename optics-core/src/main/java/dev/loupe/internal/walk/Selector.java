package dev.loupe.internal.walk;

import dev.loupe.internal.model.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that picks some of a container's children. */
public interface Selector extends Step {
  /** Gives the keys of the children that it picks, as the container holds them. */
  List<@Nullable Object> select(Layout layout, Object node);
}

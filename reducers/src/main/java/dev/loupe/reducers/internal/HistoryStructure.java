package dev.loupe.reducers.internal;

import dev.loupe.internal.Values;
import dev.loupe.reducers.History;
import dev.loupe.structure.Change;
import dev.loupe.structure.Component;
import dev.loupe.structure.Structure;
import dev.loupe.structure.StructureProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens a history as a record with the one component {@code state}. A write makes no step, since
 * the number of steps would then depend on how a change was split into writes.
 */
public final class HistoryStructure implements Structure<History<?>>, StructureProvider {
  private static final String STATE = "state";
  private static final List<Component> COMPONENTS =
      List.of(new Component(STATE, STATE, History.class.getTypeParameters()[0]));

  /** For {@link java.util.ServiceLoader}. */
  public HistoryStructure() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    return type == History.class ? this : null;
  }

  @Override
  public Kind kind() {
    return Kind.RECORD;
  }

  @Override
  public List<Component> components() {
    return COMPONENTS;
  }

  @Override
  public boolean hidesState() {
    return true;
  }

  @Override
  public @Nullable Object get(History<?> history, @Nullable Object key, Object absent) {
    return STATE.equals(key) ? history.state() : absent;
  }

  @Override
  public History<?> rebuild(History<?> history, List<Change> changes) {
    Object state = changes.get(changes.size() - 1).value();
    return history.replace(Values.cast(state));
  }
}

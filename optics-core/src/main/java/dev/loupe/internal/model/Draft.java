package dev.loupe.internal.model;

import dev.loupe.internal.Refusal;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A container with changes that are not applied yet. During an edit it stands in the container's
 * place, and its children may be drafts too. No draft reaches a user's code: {@link #finish} comes
 * first.
 */
public abstract sealed class Draft permits KeyedDraft, ListDraft {
  final Layout layout;
  final Object original;

  /** The step of the edit that made this draft. */
  final int step;

  Draft(Layout layout, Object original, int step) {
    this.layout = layout;
    this.original = original;
    this.step = step;
  }

  /** Gives the real value that a node stands for, rebuilding each changed container once. */
  public static @Nullable Object finish(@Nullable Object node) {
    return node instanceof Draft draft ? draft.build() : node;
  }

  /** Gives the container that a draft started from, or any other node itself. */
  public static Object original(Object node) {
    return node instanceof Draft draft ? draft.original : node;
  }

  /** Gives something of the node's real class, without running a record's constructor. */
  public static @Nullable Object peek(@Nullable Object node) {
    return node instanceof Draft draft && draft.layout.kind == Structure.Kind.RECORD
        ? draft.original
        : finish(node);
  }

  static @Nullable Object finishChild(@Nullable Object key, @Nullable Object child) {
    try {
      return finish(child);
    } catch (Refusal refusal) {
      throw refusal.inside(key);
    }
  }

  Object build() {
    return layout.rebuild(original, changes());
  }

  abstract @Nullable Object get(@Nullable Object key);

  abstract @Nullable Object[] values();

  /** Refuses changes that {@link #apply} could not take. */
  void check(List<Change> changes) {}

  /** Records changes, given as they would be to a structure. */
  abstract void apply(List<Change> changes);

  /** Gives the net changes to the original, with finished values. */
  abstract List<Change> changes();
}

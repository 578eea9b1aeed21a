package dev.loupe.internal.model;

import dev.loupe.internal.collect.CompactMap;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import java.util.ArrayList;
import java.util.List;

/**
 * The drafts of one edit.
 *
 * <p>A draft from an earlier step is changed only when the current step has succeeded, so a failed
 * step leaves no trace. That is safe because no step reads a place that it has already written.
 */
public final class Drafts {
  private record Pending(Draft draft, List<Change> changes) {}

  private final List<Pending> pending = new ArrayList<>();
  private int step;

  /** Gives the draft that takes the node's place. A set has none: its elements must be real. */
  public Object change(Layout layout, Object node, List<Change> changes) {
    if (changes.isEmpty()) {
      return node;
    }
    Draft draft;
    if (node instanceof Draft known) {
      draft = known;
    } else if (layout.kind == Structure.Kind.SET) {
      return layout.rebuild(node, changes.stream().map(Drafts::finished).toList());
    } else if (layout.kind == Structure.Kind.LIST) {
      draft = new ListDraft(layout, node, step);
    } else if (node instanceof CompactMap<?, ?> map) {
      draft = new CompactDraft(layout, map, step);
    } else {
      draft = new KeyedDraft(layout, node, step);
    }
    draft.check(changes);
    if (draft.step == step) {
      draft.apply(changes);
    } else {
      pending.add(new Pending(draft, changes));
    }
    return draft;
  }

  /** Starts a step, and forgets what a failed one left. */
  public void begin() {
    if (!pending.isEmpty()) {
      pending.clear();
    }
    step++;
  }

  public void commit() {
    for (int i = 0; i < pending.size(); i++) {
      pending.get(i).draft.apply(pending.get(i).changes);
    }
  }

  private static Change finished(Change change) {
    return new Change(change.action(), change.key(), Draft.finish(change.value()));
  }
}

package dev.loupe.internal.walk;

import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Draft;
import dev.loupe.internal.model.Drafts;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Structure.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The writes of one edit.
 *
 * <p>Steps tend to come in runs under one parent. So the draft in which a path took its last
 * segment is remembered, and the next path starts there if it can: the way down is unchanged, and
 * so is the way back.
 */
public final class Batch {
  final Drafts drafts = new Drafts();
  private @Nullable Chain last;
  private @Nullable Draft parent;
  private Declared parentType = Declared.ANY;

  /** Runs one write, and gives the root or its draft. A write that fails leaves no trace. */
  public @Nullable Object step(Write write, Chain chain, @Nullable Object root, boolean isLens) {
    drafts.begin();
    Object result = write.run(chain, root, this, isLens);
    drafts.commit();
    return result;
  }

  void passed(Chain chain, int index, Draft draft, Declared type) {
    if (index == chain.lastSegment && draft != parent && Layout.kindOf(draft) != Kind.OPTIONAL) {
      last = chain;
      parent = draft;
      parentType = type;
    }
  }

  /** Runs a write from the remembered draft if that is on its way, and otherwise forgets it. */
  boolean resume(Write write, Chain chain) {
    if (last == null || !last.hasParentOf(chain)) {
      last = null;
      parent = null;
      return false;
    }
    if (Runs.take(write, this, chain.lastSegment, parent, parentType) == Runs.NONE) {
      Object unused = write.at(chain.lastSegment, parent, parentType);
    }
    return true;
  }
}

package dev.loupe;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Draft;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.walk.Batch;
import dev.loupe.internal.walk.Chain;
import dev.loupe.internal.walk.Write;
import dev.loupe.optic.OpticException;
import org.jspecify.annotations.Nullable;

/** The root of an {@link Edit} as it stands, and the guards on its use. */
final class EditState {
  private final Batch batch = new Batch();
  private @Nullable Object root;
  private boolean busy;
  private boolean ended;

  EditState(@Nullable Object root) {
    this.root = root;
  }

  void step(Chain chain, Write write, boolean isLens) {
    enter();
    try {
      root = batch.step(write, chain, root, isLens);
    } finally {
      busy = false;
    }
  }

  @Nullable Object finish() {
    enter();
    try {
      root = root == null ? null : Fit.STRICT.root(Draft.original(root), Draft.finish(root));
      ended = true;
      return root;
    } catch (Refusal refusal) {
      throw refusal.report("finish the edit");
    } finally {
      busy = false;
    }
  }

  private void enter() {
    if (ended) {
      throw new OpticException("Cannot use an edit after value(). Start another with Optics.edit.");
    } else if (busy) {
      throw new OpticException(
          "Cannot use an edit from inside one of its own steps. Return the new value from the"
              + " function instead.");
    }
    busy = true;
  }
}

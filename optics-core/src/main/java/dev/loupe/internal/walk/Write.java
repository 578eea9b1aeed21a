package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.internal.Limits;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Draft;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of one operation down a chain. A subclass says what happens at the focus.
 *
 * <p>{@code ABSENT} flows both ways. Going down it is a missing node, and a focus that leaves it
 * alone creates nothing. Coming up it deletes. So no step needs to know which operation it serves.
 */
public abstract class Write {
  private static final Chain NO_STEPS = Chain.typed("");

  private static final int ALWAYS_LEFT = 16;

  final String verb;
  Fit fit = Fit.STRICT;
  Chain chain = NO_STEPS;
  private @Nullable Batch batch;
  private @Nullable Descent descent;

  /** How many foci were reached. */
  int hits;

  /** How many nulls were added to lists. */
  int padding;

  protected Write(String verb) {
    this.verb = verb;
  }

  /** Gives the focus itself for no change, its replacement, or {@code ABSENT} to delete it. */
  protected abstract @Nullable Object focus(@Nullable Object node, Declared type);

  /** Whether an absent focus is made. */
  protected boolean creates() {
    return true;
  }

  /** Whether it only takes away, so that a default value is no reason to write. */
  protected boolean removes() {
    return false;
  }

  /** Whether it takes the focus away whatever that is, an empty optional too. */
  protected boolean deletes() {
    return false;
  }

  /** Whether a typed chain has to work out declared types for it. */
  protected boolean needsTypes() {
    return true;
  }

  @CanIgnoreReturnValue
  public final Write converting(Fit conversions) {
    this.fit = conversions;
    return this;
  }

  public final @Nullable Object run(Chain chain, @Nullable Object root) {
    return run(chain, root, null, false);
  }

  /**
   * Runs the operation.
   *
   * @param edit where changes are collected, or null to rebuild at once
   * @param mustHit whether the chain is a lens, for which a missing focus is an error
   */
  public final @Nullable Object run(
      Chain chain, @Nullable Object root, @Nullable Batch edit, boolean mustHit) {
    Object result;
    try {
      result = walk(chain, root, edit);
    } catch (Refusal refusal) {
      throw chain.failure(verb, refusal);
    }
    if (mustHit && hits == 0 && chain.read(Draft.finish(root)) == ABSENT) {
      throw chain.nullOnTheWay(verb, Draft.finish(root));
    }
    return result;
  }

  /** Like {@link #run}, but leaves a {@link Refusal} for the caller to report. */
  public final @Nullable Object walk(Chain chain, @Nullable Object root, @Nullable Batch edit) {
    this.chain = chain;
    this.batch = edit;
    if (edit != null && edit.resume(this, chain)) {
      return root;
    }
    Object result = at(0, root, Declared.ANY);
    if (result == ABSENT) {
      return root;
    }
    return root == null || result instanceof Draft
        ? result
        : fit.root(Draft.original(root), result);
  }

  /** Goes on from step {@code from}. */
  public final @Nullable Object at(int from, @Nullable Object node, Declared type) {
    Object run = chain.keys[from] == null ? Runs.NONE : Runs.take(this, batch, from, node, type);
    if (run != Runs.NONE) {
      return run;
    } else if (chain.existingOnly && node == ABSENT) {
      return node;
    }
    Step[] steps = chain.steps;
    int index = from;
    while (index < steps.length && handsOn(steps[index], node)) {
      index++;
    }
    try {
      if (index < steps.length) {
        return steps[index].write(node, type, this, index + 1);
      }
      hits++;
      return focus(node, type);
    } catch (Refusal refusal) {
      throw refusal.atStep(index);
    }
  }

  /** Whether a typed chain ends at this index, so that its last step can run whole. */
  final boolean endsTyped(int index) {
    return index == chain.steps.length && !chain.untyped;
  }

  /** Steps that have nothing to do take no frame, so that the longest path fits the stack. */
  private static boolean handsOn(Step step, @Nullable Object node) {
    if (step == LookThrough.STEP) {
      return Values.isStringOrBoxed(node) || Layout.kindOf(node) != Kind.OPTIONAL;
    }
    return step == Guard.IF_PRESENT || (step == Guard.OPTIONAL && !Values.isNothing(node));
  }

  /** Whether a value would be stored from step {@code next} on, were there a place for it. */
  final boolean wouldStore(int next) {
    boolean direct = creates() && !chain.existingOnly;
    Step[] steps = chain.steps;
    for (int i = next; direct && i < steps.length; i++) {
      direct = steps[i] instanceof Segment || steps[i] instanceof LookThrough;
    }
    return direct || at(next, ABSENT, Declared.ANY) != ABSENT;
  }

  /** Guards nested wildcards and optionals, which the length of a path does not bound. */
  protected final Descent descent() {
    Descent guard = descent;
    if (guard == null) {
      guard = new Descent(levelsLeft());
      descent = guard;
    }
    return guard;
  }

  /** The path and what a write does at its end share one limit, which the stack has room for. */
  protected int levelsLeft() {
    return Math.max(
        ALWAYS_LEFT, descent == null ? Limits.DEPTH - chain.segments : descent.levelsLeft());
  }

  /** Whether the node that reaches this step, the last of a path, is to be deleted. */
  final boolean deletesAt(int index) {
    return deletes() && index == chain.steps.length - 1 && !chain.existingOnly;
  }

  final boolean isEditing() {
    return batch != null;
  }

  final boolean touchesOnlyExisting() {
    return chain.existingOnly;
  }

  /** Goes on with a real node, for a step whose container cannot hold drafts. */
  final @Nullable Object atWithoutDrafts(int index, @Nullable Object node, Declared type) {
    Batch suspended = batch;
    batch = null;
    Object result = at(index, node, type);
    batch = suspended;
    return result;
  }

  /** Replaces, adds or with {@code ABSENT} removes one child of anything but a record. */
  protected final Object put(
      Layout layout, Object node, @Nullable Object key, @Nullable Object child) {
    if (child == ABSENT) {
      return rebuild(layout, node, List.of(Change.remove(key)));
    }
    return batch == null
        ? layout.put(node, key, child)
        : batch.drafts.change(layout, node, List.of(Change.put(key, child)));
  }

  /** Replaces or with {@code ABSENT} deletes the component {@code old}, unless nothing changes. */
  protected final Object putField(
      Layout layout, Object record, Field field, @Nullable Object old, @Nullable Object child) {
    Object value = child == ABSENT ? field.deleted(old) : child;
    value = value == old || value instanceof Draft ? value : field.admit(value);
    return Values.same(old, value) ? record : put(layout, record, field.name, value);
  }

  protected final Object rebuild(Layout layout, Object node, List<Change> changes) {
    return batch == null
        ? layout.rebuild(node, changes)
        : batch.drafts.change(layout, node, changes);
  }

  protected final @Nullable Object fit(@Nullable Object value, Declared type) {
    return type == Declared.ANY ? value : fit.value(value, type, levelsLeft());
  }
}

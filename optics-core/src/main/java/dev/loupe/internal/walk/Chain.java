package dev.loupe.internal.walk;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.LIMIT;
import static dev.loupe.optic.OpticException.Kind.NOT_FOUND;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.internal.Limits;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.collect.CompactMap;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Descent;
import dev.loupe.optic.OpticException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of an optic, and the ways to read through them. */
public final class Chain {
  /** What a typed optic starts from, such as {@code Order}; empty for a path. */
  private final String root;

  final Step[] steps;

  /** Whether the compiler has not checked what is written, because a path is involved. */
  final boolean untyped;

  final boolean existingOnly;
  private final boolean many;

  /** How many levels its segments go down. */
  final int segments;

  /** The key of each step that is a segment, and null for any other and after the last. */
  final @Nullable Object[] keys;

  /**
   * The index of the last step but one, if this is a path of text segments alone; otherwise -1.
   * Keys of other types are left out because two of them can differ and read the same.
   */
  final int lastSegment;

  /** The text before the last segment. Made on first use; a race only repeats that. */
  private @Nullable String parentText;

  /** Held weakly, since a cached path must not keep a record's class loader alive. Racy. */
  private final @Nullable WeakReference<?>[] fusions;

  /** Where each segment first found its key in a compact map, plus one. Written once, and racy. */
  private final byte[] positions;

  private Chain(String root, Step[] steps) {
    this.root = root;
    this.steps = steps;
    boolean untyped = false;
    boolean existingOnly = false;
    boolean many = false;
    for (Step step : steps) {
      untyped |= step instanceof LookThrough;
      existingOnly |= step == Guard.IF_PRESENT;
      many |= step instanceof Each;
    }
    this.untyped = untyped;
    this.existingOnly = existingOnly;
    this.many = many;
    this.keys = new Object[steps.length + 1];
    int segments = 0;
    int texts = 0;
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] instanceof Segment segment) {
        keys[i] = segment.key();
        segments++;
        texts += keys[i] instanceof String ? 1 : 0;
      }
    }
    boolean plain = texts == steps.length - 1 && steps[texts] == LookThrough.STEP;
    this.segments = segments;
    this.lastSegment = plain ? segments - 1 : -1;
    this.positions = new byte[segments == 0 ? 0 : steps.length];
    this.fusions = new WeakReference<?>[segments == 0 ? 0 : steps.length];
  }

  public static Chain typed(String root, Step... steps) {
    return new Chain(root, steps);
  }

  /** Makes the chain of a path, which looks through optionals wherever a segment does not. */
  public static Chain path(List<Step> path) {
    List<Step> steps = new ArrayList<>();
    for (Step step : path) {
      if (!(step instanceof Segment)) {
        steps.add(LookThrough.STEP);
      }
      steps.add(step);
    }
    steps.add(LookThrough.STEP);
    return new Chain("", steps.toArray(new Step[0]));
  }

  public static boolean isTooLong(List<Step> steps) {
    return steps.size() > Limits.DEPTH && count(steps) > Limits.DEPTH;
  }

  public static Refusal tooLong() {
    return new Refusal(
        LIMIT,
        "it has more than the limit of " + Limits.show(Limits.DEPTH) + " segments. Shorten it.");
  }

  /** Appends steps, and fuses accessors that come to stand side by side. */
  public Chain then(Step... more) {
    List<Step> joined = new ArrayList<>(Arrays.asList(steps));
    for (Step step : more) {
      int last = joined.size() - 1;
      Step fused =
          last >= 0 && joined.get(last) instanceof Fusion left && step instanceof Fusion right
              ? left.then(right)
              : null;
      if (fused == null) {
        joined.add(step);
      } else {
        joined.set(last, fused);
      }
    }
    if (isTooLong(joined)) {
      throw tooLong().report("compose " + this);
    }
    return new Chain(root, joined.toArray(new Step[0]));
  }

  public Chain then(Chain next) {
    return then(next.steps);
  }

  /** Gives the one step of a chain of record accessors, or null for any other chain. */
  public @Nullable Fusion fusion() {
    return steps.length == 1 && steps[0] instanceof Fusion fusion ? fusion : null;
  }

  /** Finds a segment's key, which is nearly always where it was, since maps keep their shape. */
  int positionIn(CompactMap<?, ?> map, int index) {
    int guess = positions[index] - 1;
    if (guess >= 0 && map.hasKeyAt(guess, keys[index])) {
      return guess;
    }
    int position = map.positionOf(keys[index]);
    if (guess < 0 && position >= 0) {
      positions[index] = (byte) (position + 1);
    }
    return position;
  }

  /**
   * Fuses the leading segments that name record components, or gives null if the first does not.
   */
  public @Nullable Fusion fuseFrom(Class<?> root) {
    return Runs.fuse(keys, 0, root);
  }

  /** Gives the fused run from a segment on, for the first record class that the segment met. */
  @Nullable Fusion fusionAt(int index, Class<?> record) {
    WeakReference<?> known = fusions[index];
    if (known != null && known.get() instanceof Fusion fusion) {
      return fusion.fields()[0].owner == record ? fusion : null;
    }
    Fusion fusion = Runs.fuse(keys, index, record);
    fusions[index] = fusion == null ? null : new WeakReference<>(fusion);
    return fusion;
  }

  /** Whether this path, which has a last segment, differs from the other in that at most. */
  boolean hasParentOf(Chain other) {
    return lastSegment == other.lastSegment && parentText().equals(other.parentText());
  }

  private String parentText() {
    String known = parentText;
    if (known == null) {
      known = text(lastSegment);
      parentText = known;
    }
    return known;
  }

  /** Whether it is expected to meet maps that are not meant, so that a miss needs no proof. */
  public boolean skipsMisses() {
    return many || existingOnly;
  }

  public boolean isMany() {
    return many;
  }

  public List<Step> steps() {
    return Arrays.asList(steps);
  }

  /** Reads a chain with one focus at most. Gives {@code ABSENT} if there is none. */
  public @Nullable Object read(@Nullable Object source) {
    Object node = source;
    int i = 0;
    try {
      for (; i < steps.length; i++) {
        node = steps[i].read(node);
      }
      return node;
    } catch (Refusal refusal) {
      throw failure("read", refusal.atStep(i));
    }
  }

  public List<@Nullable Object> readAll(@Nullable Object source) {
    List<@Nullable Object> foci = new ArrayList<>();
    collect(0, source, foci, new Descent());
    return Persistent.vector(foci);
  }

  /** Whether there is a focus, and under a wildcard whether every child has one. */
  public boolean hasAll(@Nullable Object source) {
    return many ? collect(0, source, new ArrayList<>(), new Descent()) : read(source) != ABSENT;
  }

  @CanIgnoreReturnValue
  private boolean collect(
      int from, @Nullable Object start, List<@Nullable Object> foci, Descent descent) {
    Object node = start;
    for (int i = from; i < steps.length; i++) {
      try {
        if (steps[i] instanceof Each) {
          @Nullable Object[] children = Each.children(node);
          if (children.length == 0) {
            return false;
          }
          descent.enter(requireNonNull(node));
          boolean all = true;
          for (Object child : children) {
            all &= collect(i + 1, child, foci, descent);
          }
          descent.leave();
          return all;
        }
        node = steps[i].read(node);
      } catch (Refusal refusal) {
        throw failure("read", refusal.atStep(i));
      }
    }
    if (node != ABSENT) {
      foci.add(node);
    }
    return node != ABSENT;
  }

  /** Says why a lens, which must have a focus, has none. */
  public OpticException nullOnTheWay(String verb, @Nullable Object source) {
    Object node = source;
    int failed = 0;
    for (int i = 0; i < steps.length; i++) {
      failed = node == ABSENT ? failed : i;
      node = steps[i].read(node);
    }
    return failure(
        verb,
        new Refusal(
                NOT_FOUND,
                "found null on the way. Use nullable(...) for a component that may be null.")
            .atStep(failed));
  }

  /** Turns a refusal into the exception for the caller. */
  public OpticException failure(String verb, Refusal refusal) {
    String text = toString();
    String attempt =
        verb + " " + (text.isEmpty() ? "the root" : '"' + PathText.shorten(text) + '"');
    int index = Math.min(refusal.step(), steps.length - 1);
    while (index >= 0 && steps[index].text().isEmpty()) {
      index--;
    }
    if (index >= 0) {
      attempt += " at step \"" + PathText.shorten(PathText.join(steps[index].text())) + '"';
    }
    return refusal.report(attempt, place(index));
  }

  /** Writes the steps up to {@code last} that go into a child, as a path from the root. */
  private String place(int last) {
    StringBuilder place = new StringBuilder();
    for (int i = 0; i <= last; i++) {
      Step step = steps[i];
      boolean enters =
          step instanceof Segment
              || step instanceof Fusion
              || step instanceof Attribute
              || step instanceof MapEntry
              || step instanceof Element;
      place.append(enters ? step.text() : step instanceof Selector ? "[*]" : "");
    }
    return place.toString();
  }

  /** Writes the first {@code count} steps. */
  public String text(int count) {
    StringBuilder text = new StringBuilder(root);
    boolean guarded = false;
    for (int i = 0; i < count; i++) {
      String step = steps[i].text();
      text.append(guarded && step.startsWith("[") ? "." : "").append(step);
      guarded = step.isEmpty() ? guarded : steps[i] == Guard.OPTIONAL;
    }
    return PathText.join(text);
  }

  @Override
  public String toString() {
    return text(steps.length);
  }

  /** Counts the steps that the user wrote. */
  private static long count(List<Step> steps) {
    return steps.stream().filter(step -> !step.text().isEmpty() && step != Guard.OPTIONAL).count();
  }
}

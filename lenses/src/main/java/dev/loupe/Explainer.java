package dev.loupe;

import static dev.loupe.internal.Values.ABSENT;

import dev.loupe.Explanation.Reason;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.deep.Trail;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.MapKeys;
import dev.loupe.internal.walk.Each;
import dev.loupe.internal.walk.First;
import dev.loupe.internal.walk.OrElse;
import dev.loupe.internal.walk.Segment;
import dev.loupe.internal.walk.Selector;
import dev.loupe.internal.walk.Step;
import dev.loupe.internal.walk.Where;
import dev.loupe.structure.Structure.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Repeats a read step by step, to say where it stops. Under a wildcard, that is the first miss. */
final class Explainer {
  private final PathOptic path;
  private final List<Step> steps;
  private final StringBuilder reached = new StringBuilder();
  private final Descent descent = new Descent();

  /** Whether a default from {@code orElse} counts as a miss. */
  private final boolean ignoresDefaults;

  Explainer(PathOptic path, boolean ignoresDefaults) {
    this.path = path;
    this.steps = path.chain().steps();
    this.ignoresDefaults = ignoresDefaults;
  }

  Explanation explain(@Nullable Object root) {
    try {
      Explanation miss = from(0, root);
      return miss == null
          ? new Explanation(path, Reason.PRESENT, path.toString(), "is present")
          : miss;
    } catch (Refusal refusal) {
      throw path.chain().failure("explain", refusal);
    }
  }

  Explanation wrongType(@Nullable Object found, String wanted) {
    Reason reason = found == null ? Reason.NULL : Reason.WRONG_TYPE;
    return new Explanation(
        path, reason, path.toString(), "holds " + Found.type(found) + ", not " + wanted);
  }

  private @Nullable Explanation from(int first, @Nullable Object start) {
    Object node = start;
    Explanation miss = null;
    for (int i = first; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step instanceof Each) {
        return miss == null ? children(i, node) : miss;
      } else if (step instanceof OrElse && ignoresDefaults && Values.isNothing(node)) {
        return miss == null ? stopped(step, node) : miss;
      }
      Object next = step.read(node);
      if (next != ABSENT) {
        miss = null;
        reached.append(step instanceof Selector ? step.text() : "");
      } else if (miss == null) {
        miss = stopped(step, node);
      }
      node = next;
    }
    return miss;
  }

  private @Nullable Explanation children(int index, @Nullable Object node) {
    Layout layout = Layout.of(node);
    if (node == null || layout == null || layout.size(node) == 0) {
      return stopped(steps.get(index), node);
    }
    descent.enter(node);
    Children entries = layout.children(node);
    @Nullable Object[] keys = entries.keys();
    @Nullable Object[] values = entries.values();
    int length = reached.length();
    Explanation miss = null;
    for (int i = 0; miss == null && i < keys.length; i++) {
      reached.setLength(length);
      reached.append(Trail.step(layout, keys[i]));
      miss = from(index + 1, values[i]);
    }
    descent.leave();
    return miss;
  }

  private Explanation stopped(Step step, @Nullable Object before) {
    Object node = Layout.unwrap(before);
    Layout layout = Layout.of(node);
    String type = Found.type(node);
    if (node == null) {
      return stopped(step, Reason.NULL, "found null");
    } else if (node == ABSENT) {
      return stopped(step, Reason.MISSING, "found an empty " + Found.type(before));
    } else if (step instanceof Where || (step instanceof First && layout != null)) {
      return stopped(step, Reason.NO_MATCH, "nothing in " + type + " passes the test");
    } else if (layout == null) {
      boolean opaque = !Values.isReplaceable(node) && !(node instanceof Enum<?>);
      return stopped(
          step,
          Reason.WRONG_SHAPE,
          opaque
              ? problemOf(Found.cannotOpen(node.getClass()))
              : "found " + type + ", which has no children");
    }
    if (!(step instanceof Segment segment)) {
      return stopped(step, Reason.MISSING, type + " is empty");
    }
    Refusal unknowable =
        layout.kind == Kind.MAP ? MapKeys.whyUnknowable(layout, node, segment.key()) : null;
    if (unknowable != null) {
      return stopped(step, Reason.WRONG_SHAPE, problemOf(unknowable));
    } else if (layout.isKeyed()) {
      return stopped(
          step,
          Reason.MISSING,
          type + " has no such " + (layout.kind == Kind.MAP ? "key" : "component"));
    }
    return layout.kind == Kind.LIST && segment.reachesLists()
        ? stopped(step, Reason.MISSING, type + " has no such index")
        : stopped(step, Reason.WRONG_SHAPE, "found " + type + ", which has no keys");
  }

  private static String problemOf(Refusal refusal) {
    String sentences = String.valueOf(refusal.getMessage());
    return sentences.substring(0, sentences.length() - 1);
  }

  private Explanation stopped(Step step, Reason reason, String problem) {
    String prefix = PathText.join(reached);
    String at =
        step.text().isEmpty()
            ? ""
            : " at step \"" + PathText.shorten(PathText.join(step.text())) + '"';
    String after = prefix.isEmpty() ? "" : " after \"" + PathText.shorten(prefix) + '"';
    return new Explanation(path, reason, prefix, "stopped" + at + after + ": " + problem);
  }
}

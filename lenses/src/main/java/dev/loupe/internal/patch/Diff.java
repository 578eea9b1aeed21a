package dev.loupe.internal.patch;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.deep.Equality;
import dev.loupe.internal.deep.Survey;
import dev.loupe.internal.deep.Trail;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Keys;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.patch.Operation.Place;
import dev.loupe.internal.patch.Operation.Verb;
import dev.loupe.internal.path.Pointer;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;

/**
 * Finds a patch between two values.
 *
 * <p>Two lists lose their common start and end. In what is left, a mismatch looks a fixed distance
 * ahead for an insertion or a removal, and is otherwise a change in place. That is linear, where a
 * shortest edit script is quadratic; the price is a longer patch for lists that were shuffled.
 */
public final class Diff {
  private static final int LOOKAHEAD = 16;

  private final Descent descent = new Descent();
  private final Equality equality = new Equality(descent);
  private final Trail trail = new Trail();
  private final List<Object> keys = new ArrayList<>();
  private final List<Operation> operations = new ArrayList<>();

  private Diff() {}

  public static PVector<Operation> between(@Nullable Object before, @Nullable Object after) {
    Diff diff = new Diff();
    try {
      diff.compare(before, after);
    } catch (Refusal refusal) {
      throw refusal.report("diff the values");
    }
    return Persistent.vector(diff.operations);
  }

  private void compare(@Nullable Object before, @Nullable Object after) {
    Object a = Layout.unwrapOrNull(before);
    Object b = Layout.unwrapOrNull(after);
    if (a == b) {
      return;
    }
    Layout left = Layout.of(a);
    Layout right = Layout.of(b);
    if (a != null
        && b != null
        && left != null
        && right != null
        && Equality.alike(left, right)
        && left.kind != Kind.SET) {
      descent.enter(b);
      boolean done =
          left.kind == Kind.LIST
              ? lists(left.values(a), right.values(b))
              : entries(left, a, right, b);
      descent.leave();
      if (done) {
        return;
      }
    }
    if (!equality.equal(a, b)) {
      emit(Verb.REPLACE, after);
    }
  }

  /** Gives false, having found nothing, if pointers cannot tell the keys apart. */
  private boolean entries(Layout left, Object a, Layout right, Object b) {
    @Nullable Object[] oldKeys = left.keys(a);
    @Nullable Object[] newKeys = right.keys(b);
    Object sample = oldKeys.length > 0 ? oldKeys[0] : newKeys.length > 0 ? newKeys[0] : "";
    if (sample == null
        || !allWritable(oldKeys, Values.classOf(sample))
        || !allWritable(newKeys, Values.classOf(sample))) {
      return false;
    }
    @Nullable Object[] oldValues = left.values(a);
    @Nullable Object[] newValues = right.values(b);
    int shared = 0;
    for (;
        shared < Math.min(oldKeys.length, newKeys.length)
            && Objects.equals(oldKeys[shared], newKeys[shared]);
        shared++) {
      changeAt(oldKeys[shared], oldValues[shared], newValues[shared]);
    }
    Map<@Nullable Object, @Nullable Object> added = new LinkedHashMap<>();
    for (int i = shared; i < newKeys.length; i++) {
      added.put(newKeys[i], newValues[i]);
    }
    for (int i = shared; i < oldKeys.length; i++) {
      if (added.containsKey(oldKeys[i])) {
        changeAt(oldKeys[i], oldValues[i], added.remove(oldKeys[i]));
      } else {
        emitAt(oldKeys[i], Verb.REMOVE, null);
      }
    }
    added.forEach((key, value) -> emitAt(key, Verb.ADD, value));
    return true;
  }

  private static boolean allWritable(@Nullable Object[] keys, Class<?> type) {
    for (Object key : keys) {
      if (!type.isInstance(key)) {
        return false;
      }
    }
    return Keys.hasText(type);
  }

  private boolean lists(@Nullable Object[] a, @Nullable Object[] b) {
    int i = 0;
    int j = 0;
    int endA = a.length;
    int endB = b.length;
    while (i < endA && j < endB && a[i] == b[j]) {
      i++;
      j++;
    }
    while (i < endA
        && j < endB
        && (a[endA - 1] == b[endB - 1]
            || (endA != endB && equality.equal(a[endA - 1], b[endB - 1])))) {
      endA--;
      endB--;
    }
    while (i < endA || j < endB) {
      int shift = i == endA ? endB - j : j == endB ? i - endA : shift(a, i, endA, b, j, endB);
      if (shift == 0) {
        changeAt(j, a[i++], b[j++]);
      }
      for (; shift > 0; shift--) {
        emitAt(j, Verb.ADD, b[j++]);
      }
      for (; shift < 0; shift++, i++) {
        emitAt(j, Verb.REMOVE, null);
      }
    }
    return true;
  }

  /** Gives how many elements were inserted here, or if it is negative, removed. */
  private int shift(@Nullable Object[] a, int i, int endA, @Nullable Object[] b, int j, int endB) {
    boolean level = endA - i == endB - j;
    if ((level && i + 1 == endA)
        || equality.equal(a[i], b[j])
        || (level && equality.equal(a[i + 1], b[j + 1]))) {
      return 0;
    }
    int towards = endB - j < endA - i ? -1 : 1;
    for (int distance = 1; distance <= LOOKAHEAD; distance++) {
      for (int sign = towards, tries = 0; tries < 2; sign = -sign, tries++) {
        int atA = sign < 0 ? i + distance : i;
        int atB = sign < 0 ? j : j + distance;
        if (atA < endA && atB < endB && equality.equal(a[atA], b[atB])) {
          return sign * distance;
        }
      }
    }
    return 0;
  }

  private void changeAt(@Nullable Object key, @Nullable Object before, @Nullable Object after) {
    if (!Values.same(before, after)) {
      int mark = enter(key);
      compare(before, after);
      leave(mark);
    }
  }

  private void emitAt(@Nullable Object key, Verb verb, @Nullable Object value) {
    int mark = enter(key);
    emit(verb, value);
    leave(mark);
  }

  private void emit(Verb verb, @Nullable Object value) {
    Survey.check(value, descent);
    operations.add(new Operation(verb, new Place(trail.take(), List.copyOf(keys)), null, value));
  }

  private int enter(@Nullable Object key) {
    keys.add(requireNonNull(key));
    return trail.push(Pointer.token(key));
  }

  private void leave(int mark) {
    keys.remove(keys.size() - 1);
    trail.pop(mark);
  }
}

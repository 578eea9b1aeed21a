package dev.loupe.jsonpath;

import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.internal.Numbers;
import dev.loupe.internal.Values;
import dev.loupe.internal.deep.Plain;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.KeyText;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.LeafText;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * The comparisons of a filter. A Java value compares as its JSON would: a record as an object, and
 * an enum constant or a UUID as its text. A date or a time compares in time order.
 */
enum Comparison {
  // A symbol comes before any other that it starts with, since the parser tries them in order.
  EQUAL("=="),
  UNEQUAL("!="),
  AT_MOST("<="),
  AT_LEAST(">="),
  LESS("<"),
  GREATER(">");

  final String symbol;

  Comparison(String symbol) {
    this.symbol = symbol;
  }

  boolean holds(@Nullable Object left, @Nullable Object right) {
    Object a = asTimeLike(left, right);
    Object b = asTimeLike(right, left);
    return switch (this) {
      case EQUAL -> equal(a, b);
      case UNEQUAL -> !equal(a, b);
      case AT_MOST -> less(a, b) || equal(a, b);
      case AT_LEAST -> less(b, a) || equal(a, b);
      case LESS -> less(a, b);
      case GREATER -> less(b, a);
    };
  }

  /** Gives the string that JSON has for a leaf, or null if it has none. */
  static @Nullable String textOf(@Nullable Object value) {
    if (value instanceof String known) {
      return known;
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      return null;
    }
    String text = KeyText.of(value);
    return text != null || Values.isJdk(value.getClass()) ? text : LeafText.of(value);
  }

  /** As text, 09:30:00.5Z would come before 09:30:00Z. */
  private static @Nullable Object asTimeLike(@Nullable Object value, @Nullable Object other) {
    Object time =
        value instanceof String text && isTime(other)
            ? KeyText.parse(text, requireNonNull(other).getClass())
            : null;
    return time == null ? value : time;
  }

  private static boolean isTime(@Nullable Object value) {
    return !Values.isStringOrBoxed(value)
        && value instanceof Temporal
        && value instanceof Comparable<?>;
  }

  private static boolean equal(@Nullable Object a, @Nullable Object b) {
    if (a == b || Values.isNothing(a) || Values.isNothing(b)) {
      return a == b;
    } else if (Numbers.isStandard(a) && Numbers.isStandard(b)) {
      return Numbers.equal((Number) requireNonNull(a), (Number) requireNonNull(b));
    }
    String text = textOf(a);
    if (text != null) {
      return text.equals(textOf(b));
    }
    Layout left = Layout.of(a);
    Layout right = Layout.of(b);
    return Deep.equal(a, b)
        || (left != null
            && right != null
            && left.size(requireNonNull(a)) == right.size(requireNonNull(b))
            && Deep.equal(Plain.of(a, new Descent()), Plain.of(b, new Descent())));
  }

  private static boolean less(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return false;
    } else if (Numbers.isStandard(a) && Numbers.isStandard(b)) {
      return Numbers.less((Number) a, (Number) b);
    } else if (a.getClass() == b.getClass() && isTime(a)) {
      return Values.<Comparable<Object>>cast(a).compareTo(b) < 0;
    }
    String first = textOf(a);
    String second = textOf(b);
    return first != null && second != null && comesBefore(first, second);
  }

  /** By code point, where {@link String#compareTo} goes by UTF-16 unit. */
  private static boolean comesBefore(String a, String b) {
    int i = 0;
    while (i < a.length() && i < b.length() && a.codePointAt(i) == b.codePointAt(i)) {
      i += Character.charCount(a.codePointAt(i));
    }
    return i < b.length() && (i == a.length() || a.codePointAt(i) < b.codePointAt(i));
  }
}

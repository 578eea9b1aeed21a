package dev.loupe.jsonpath;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The general categories of Unicode, as ranges for a character class. They come from the JDK,
 * because RE2/J has none for unassigned characters and its tables are older.
 */
final class UnicodeCategories {
  /** The name of each value of {@link Character#getType(int)}. RFC 9485 has none for surrogates. */
  private static final List<String> NAMES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co C- Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  private static final Map<String, String> RANGES = new ConcurrentHashMap<>();

  private UnicodeCategories() {}

  /** Gives null if there is no such category. */
  static @Nullable String ranges(String name, boolean negated) {
    boolean known =
        !name.isEmpty()
            && !name.contains("-")
            && NAMES.stream().anyMatch(full -> full.startsWith(name));
    return known ? RANGES.computeIfAbsent(name + negated, key -> find(name, negated)) : null;
  }

  private static String find(String name, boolean negated) {
    StringBuilder ranges = new StringBuilder();
    int start = -1;
    for (int point = 0; point <= Character.MAX_CODE_POINT + 1; point++) {
      boolean in =
          point <= Character.MAX_CODE_POINT
              && NAMES.get(Character.getType(point)).startsWith(name) != negated;
      if (in && start < 0) {
        start = point;
      } else if (!in && start >= 0) {
        ranges
            .append(InteroperableRegex.literal(start))
            .append('-')
            .append(InteroperableRegex.literal(point - 1));
        start = -1;
      }
    }
    return ranges.toString();
  }
}

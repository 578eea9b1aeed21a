package dev.loupe.internal;

import java.util.Collection;
import java.util.stream.IntStream;

/** Suggests the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** Gives a sentence with the nearest name, if one is near, and then one with all of them. */
  public static String suggest(String wrong, Collection<String> names) {
    String nearest = null;
    int best = Math.max(2, wrong.length() / 3) + 1;
    for (String name : names) {
      int distance = wrong.length() > LONGEST ? best : distance(wrong, name);
      if (distance < best) {
        best = distance;
        nearest = name;
      }
    }
    return (nearest == null ? "" : "Did you mean \"" + nearest + "\"? ")
        + "Use one of: "
        + PathText.shorten(String.join(", ", names))
        + ".";
  }

  /** Levenshtein distance that ignores case, kept in one row. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.regionMatches(true, i, b, j - 1, 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}

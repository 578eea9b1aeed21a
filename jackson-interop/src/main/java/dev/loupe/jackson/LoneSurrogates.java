package dev.loupe.jackson;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the escape of a lone surrogate into the character itself. Jackson refuses the escape in a
 * key, but takes the character.
 */
final class LoneSurrogates implements TextPieces {
  /** The escapes of a surrogate pair, or of a lone surrogate (group 1). */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\u(?:[dD][89abAB]..\\\\u[dD][c-fC-F]..|([dD][89a-fA-F]\\p{XDigit}{2}))");

  /** No match of the pattern is longer. */
  private static final int LONGEST_ESCAPE = 16;

  private final TextPieces input;

  /** The end of the last piece, from an escape that may go on in the next one. */
  private String held = "";

  LoneSurrogates(TextPieces input) {
    this.input = input;
  }

  @Override
  public @Nullable String next() {
    String piece = input.next();
    if (piece == null) {
      return held.isEmpty() ? null : replace(held, /* last= */ true);
    }
    return replace(held.isEmpty() ? piece : held + piece, /* last= */ false);
  }

  private String replace(String text, boolean last) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    int at = text.indexOf('\\');
    while (at >= 0 && (last || isWhole(text, at))) {
      int end = at + (text.startsWith("\\", at + 1) ? 2 : 1);
      if (text.startsWith("ud", at + 1) || text.startsWith("uD", at + 1)) {
        Matcher escape = ESCAPE.matcher(text).region(at, text.length());
        if (escape.lookingAt()) {
          end = escape.end();
          if (escape.group(1) != null) {
            changed.append(text, copied, at).append((char) Integer.parseInt(escape.group(1), 16));
            copied = end;
          }
        }
      }
      at = text.indexOf('\\', end);
    }
    int decided = at < 0 ? text.length() : at;
    held = text.substring(decided);
    return copied == 0
        ? text.substring(0, decided)
        : changed.append(text, copied, decided).toString();
  }

  /** No escape goes on past a line break, so a line that has arrived never waits for the next. */
  private static boolean isWhole(String text, int at) {
    return at + LONGEST_ESCAPE <= text.length()
        || text.indexOf('\n', at) >= 0
        || text.indexOf('\r', at) >= 0;
  }
}

package dev.loupe.jackson;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Blanks what may stand between JSON Lines: a comma that ends a line, and a byte-order mark that
 * starts one where files were joined. Each becomes a space, so columns stay as they are.
 */
final class LineJoints implements TextPieces {
  private static final Pattern MARK = Pattern.compile("(?<=[\r\n])" + Source.BYTE_ORDER_MARK);

  private final TextPieces input;

  /** The end of the last piece, if the next one decides what becomes of it. */
  private final StringBuilder held = new StringBuilder();

  /** Whether the text so far ends in a line break, which a mark may follow. */
  private boolean afterBreak;

  LineJoints(TextPieces input) {
    this.input = input;
  }

  @Override
  public @Nullable String next() {
    String piece = input.next();
    if (piece == null && held.isEmpty()) {
      return null;
    } else if (piece != null) {
      boolean undecided = !held.isEmpty() && piece.chars().allMatch(LineJoints::isBlank);
      held.append(piece);
      if (undecided) {
        return "";
      }
    }
    String text = held.toString();
    int decided = piece == null ? text.length() : decidedLength(text);
    for (int at = text.indexOf(','); at >= 0 && at < decided; at = text.indexOf(',', at + 1)) {
      if (endsLine(text, at + 1)) {
        held.setCharAt(at, ' ');
      }
    }
    if (afterBreak && text.startsWith(Source.BYTE_ORDER_MARK)) {
      held.setCharAt(0, ' ');
    }
    afterBreak = decided == 0 ? afterBreak : isBreak(text.charAt(decided - 1));
    String ready = held.substring(0, decided);
    held.delete(0, decided);
    return ready.contains(Source.BYTE_ORDER_MARK) ? MARK.matcher(ready).replaceAll(" ") : ready;
  }

  /** Leaves out a last comma with its blanks. */
  private static int decidedLength(String text) {
    int last = text.length() - 1;
    while (last >= 0 && isBlank(text.charAt(last))) {
      last--;
    }
    return last >= 0 && text.charAt(last) == ',' ? last : text.length();
  }

  private static boolean endsLine(String text, int from) {
    int at = from;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at == text.length() || isBreak(text.charAt(at));
  }

  static boolean isBlank(int character) {
    return character == ' ' || character == '\t';
  }

  static boolean isBreak(int character) {
    return character == '\n' || character == '\r';
  }
}

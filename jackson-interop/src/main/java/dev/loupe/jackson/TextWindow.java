package dev.loupe.jackson;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands text to Jackson, and keeps just enough of it to tell what stands where an error is. It asks
 * for a piece only when it has none left, since the next one may be slow to come, or bad.
 */
final class TextWindow extends Reader {
  /** Jackson may place an error at the start of a word, and reads 256 characters of one at most. */
  private static final int LOOK_BACK = 1024;

  private final TextPieces input;
  private final List<String> pieces = new ArrayList<>(4);

  /** The offsets in the whole text of what {@link #pieces} holds, and of what is read next. */
  private long start;

  private long end;
  private long position;

  TextWindow(TextPieces input) {
    this.input = input;
  }

  /** Before the first read, gives the whole text, or null if it has more characters than this. */
  @Nullable String whole(int longest) {
    load(longest + 1L);
    if (end > longest) {
      return null;
    }
    return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
  }

  /** Gives this many characters, or up to the end of their line, or null if they are gone. */
  @Nullable String textAt(long offset, int length) {
    if (offset < start) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    int character = 0;
    while (text.length() < length
        && !LineJoints.isBreak(character)
        && (character = charAt(offset + text.length())) >= 0) {
      text.append((char) character);
    }
    return text.toString();
  }

  /** Gives a character, or -1 if it is gone or past the end of the text. */
  int charAt(long offset) {
    load(offset + 1);
    long skip = offset - start;
    for (int i = 0; skip >= 0 && i < pieces.size(); i++) {
      if (skip < pieces.get(i).length()) {
        return pieces.get(i).charAt((int) skip);
      }
      skip -= pieces.get(i).length();
    }
    return -1;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    while (!pieces.isEmpty() && start + pieces.get(0).length() < position - LOOK_BACK) {
      start += pieces.remove(0).length();
    }
    int count = copy(position, target, offset, length);
    position += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  /** The source is closed by whoever opened it. */
  @Override
  public void close() {}

  private int copy(long from, char[] target, int offset, int length) {
    load(from + 1);
    int count = 0;
    long skip = from - start;
    for (String piece : pieces) {
      if (skip < piece.length()) {
        int taken = Math.min(piece.length() - (int) skip, length - count);
        piece.getChars((int) skip, (int) skip + taken, target, offset + count);
        count += taken;
      }
      skip = Math.max(0, skip - piece.length());
    }
    return count;
  }

  private void load(long wanted) {
    while (end < wanted) {
      String piece = input.next();
      if (piece == null) {
        return;
      }
      // A slow stream gives tiny pieces, and each read would walk over a thousand of them.
      int last = pieces.size() - 1;
      if (last >= 0 && pieces.get(last).length() < LOOK_BACK) {
        pieces.set(last, pieces.get(last) + piece);
      } else {
        pieces.add(piece);
      }
      end += piece.length();
    }
  }
}

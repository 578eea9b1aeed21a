package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.LIMIT;
import static dev.loupe.optic.OpticException.Kind.OTHER;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loupe.internal.Limits;
import dev.loupe.internal.Refusal;
import java.nio.charset.Charset;

/** Counts the bytes of one input, all together or line by line, against the most it may have. */
final class SizeLimit {
  /** No array is longer, so this is more than any input that could be read into one. */
  static final int MOST_BYTES = Integer.MAX_VALUE;

  private final int most;
  private final boolean eachLine;
  private long lineBytes;

  private SizeLimit(int most, boolean eachLine) {
    if (most <= 0) {
      throw new Refusal(OTHER, "maxBytes is not positive. Give the largest size to accept.")
          .report("read JSON");
    }
    this.most = most;
    this.eachLine = eachLine;
  }

  static SizeLimit ofAll(int most) {
    return new SizeLimit(most, /* eachLine= */ false);
  }

  static SizeLimit ofEachLine(int most) {
    return new SizeLimit(most, /* eachLine= */ true);
  }

  /** Whether the input as a whole has no limit, and may never end. */
  boolean isForEachLine() {
    return eachLine;
  }

  boolean allowsTotal(long bytes) {
    return eachLine || bytes <= most;
  }

  /** Counts the next piece of text, and gives how much of it comes before a line is too long. */
  int allowedLength(String piece, Charset charset) {
    if (!eachLine) {
      return piece.length();
    }
    int unit = charset.equals(UTF_8) ? 1 : charset.name().startsWith("UTF-16") ? 2 : 4;
    for (int i = 0; i < piece.length(); i++) {
      char character = piece.charAt(i);
      lineBytes = character == '\n' || character == '\r' ? 0 : lineBytes + bytes(character, unit);
      if (lineBytes > most) {
        return i;
      }
    }
    return piece.length();
  }

  Refusal refusal() {
    String remedy =
        most < MOST_BYTES
            ? "Give less, or raise maxBytes."
            : eachLine ? "Split its value." : "Put one value on each line, and use Json.lines.";
    return new Refusal(
        LIMIT,
        (eachLine ? "the line" : "it")
            + " is past the limit of "
            + Limits.show(most)
            + " bytes. "
            + remedy);
  }

  /** A surrogate pair takes four bytes in every encoding. */
  private static int bytes(char character, int unit) {
    if (character < 0x80) {
      return unit;
    } else if (Character.isSurrogate(character)) {
      return 2;
    }
    return unit > 1 ? unit : character < 0x800 ? 2 : 3;
  }
}

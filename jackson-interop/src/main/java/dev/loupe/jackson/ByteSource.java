package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.SYNTAX;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream as it is read.
 *
 * <p>Jackson can decode bytes itself, but it lets some malformed sequences through as other
 * characters, and it reports a legacy code page as a syntax error.
 */
final class ByteSource extends Source {
  private static final int PIECE = 8192;
  private static final char REPLACEMENT = '\uFFFD';

  private final InputStream in;
  private final boolean owned;
  private final SizeLimit limit;
  private final byte[] bytes = new byte[PIECE];
  private final TextPosition position = new TextPosition();
  private @Nullable CharsetDecoder decoder;
  private @Nullable OpticException failure;

  /** How many bytes of a character that the last piece cut through are waiting in the array. */
  private int waiting;

  private long total;

  /** Whether the first character, which may be a byte-order mark, has been decoded. */
  private boolean started;

  private boolean ended;

  /** Closing this source closes the stream only if it is {@code owned}. */
  ByteSource(String name, InputStream in, boolean owned, SizeLimit limit) {
    super(name);
    this.in = in;
    this.owned = owned;
    this.limit = limit;
  }

  @Override
  public @Nullable String next() {
    if (failure != null) {
      throw failure;
    }
    try {
      return ended ? null : readPiece();
    } catch (IOException cause) {
      throw unreadable(cause);
    }
  }

  @Override
  void skipRest() {
    while (next() != null) {}
  }

  @Override
  public void close() {
    try {
      if (owned) {
        in.close();
      }
    } catch (IOException cause) {
      throw unreadable(cause);
    }
  }

  private String readPiece() throws IOException {
    int length = fill();
    if (!limit.allowsTotal(total)) {
      failure = failure(limit.refusal());
      return "";
    } else if (decoder == null) {
      decoder = charsetOf(bytes, length).newDecoder();
    }
    if (started && decoder.charset().equals(UTF_8)) {
      // This is quicker than a decoder, and leaves a sign wherever one would have stopped.
      String piece = new String(bytes, 0, length, UTF_8);
      if (piece.indexOf(REPLACEMENT) < 0) {
        waiting = 0;
        int allowed = limit.allowedLength(piece, UTF_8);
        if (allowed < piece.length()) {
          return stopAfter(piece.substring(0, allowed), limit.refusal());
        }
        position.pass(piece, bytes, length);
        return piece;
      }
    }
    return decode(decoder, length);
  }

  /** Gives how many bytes the array now holds. Lines may be live, so they wait for few bytes. */
  private int fill() throws IOException {
    int length = waiting;
    do {
      int count = in.read(bytes, length, PIECE - length);
      ended = count < 0;
      length += Math.max(count, 0);
    } while (!ended
        && (limit.isForEachLine() ? decoder == null && !showsCharset(length) : length < PIECE));
    total += length - waiting;
    return length;
  }

  /** Two ASCII characters can only be UTF-8, and may be a whole line. */
  private boolean showsCharset(int length) {
    return length >= 4 || (length >= 2 && bytes[0] > 0 && bytes[1] > 0);
  }

  private String decode(CharsetDecoder strict, int length) throws IOException {
    ByteBuffer unread = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer text = CharBuffer.allocate(length);
    boolean malformed = strict.decode(unread, text, /* endOfInput= */ false).isError();
    String piece = started ? text.flip().toString() : withoutMark(text.flip().toString());
    started |= text.hasRemaining();
    waiting = unread.remaining();
    unread.compact();
    int allowed = limit.allowedLength(piece, strict.charset());
    if (allowed < piece.length()) {
      return stopAfter(piece.substring(0, allowed), limit.refusal());
    } else if (malformed) {
      return stopAfter(
          piece,
          new Refusal(
              SYNTAX,
              "the bytes are not valid "
                  + strict.charset()
                  + ", so the file may be in a legacy code page such as Windows-1252. Save it as"
                  + " UTF-8, or decode it yourself and use Json.parse."));
    } else if (ended && waiting > 0) {
      return stopAfter(
          piece,
          new Refusal(SYNTAX, "it is cut off in the middle of a character. Get a complete copy."));
    }
    position.pass(piece);
    return piece;
  }

  /**
   * Gives the last good text, whose lines still count, and leaves the refusal for the next call.
   */
  private String stopAfter(String piece, Refusal refusal) throws IOException {
    position.pass(piece);
    failure = failureAt(position.line(), position.column(), refusal);
    // The caller of read and readLines was promised a stream that is read to its end.
    waiting = 0;
    while (!ended && !owned && !limit.isForEachLine() && limit.allowsTotal(total)) {
      int unused = fill();
    }
    return piece;
  }

  /** JSON starts with a byte-order mark or with ASCII, so the zero bytes show the encoding. */
  private static Charset charsetOf(byte[] bytes, int length) {
    int[] head = {-1, -1, -1, -1};
    for (int i = 0; i < Math.min(head.length, length); i++) {
      head[i] = Byte.toUnsignedInt(bytes[i]);
    }
    if (head[0] == 0 && head[1] == 0) {
      return Charset.forName("UTF-32BE");
    } else if (head[0] == 0 || (head[0] == 0xFE && head[1] == 0xFF)) {
      return UTF_16BE;
    } else if (head[1] == 0 || (head[0] == 0xFF && head[1] == 0xFE)) {
      return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return UTF_8;
  }
}

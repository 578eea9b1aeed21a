package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.SYNTAX;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
  private final byte[] bytes = new byte[PIECE];
  private final TextPosition position = new TextPosition();
  private @Nullable CharsetDecoder decoder;
  private @Nullable OpticException undecodable;

  /** How many bytes of a character that the last piece cut through are waiting in the array. */
  private int waiting;

  private boolean ended;

  /** Closing this source closes the stream only if it is {@code owned}. */
  ByteSource(String name, InputStream in, boolean owned) {
    super(name);
    this.in = in;
    this.owned = owned;
  }

  @Override
  public @Nullable String next() {
    if (undecodable != null) {
      throw undecodable;
    }
    try {
      return ended ? null : readPiece();
    } catch (IOException failure) {
      throw unreadable(failure);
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
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private String readPiece() throws IOException {
    int length = waiting + in.readNBytes(bytes, waiting, PIECE - waiting);
    ended = length < PIECE;
    boolean first = decoder == null;
    if (decoder == null) {
      decoder = charsetOf(bytes, length).newDecoder();
    }
    if (!first && decoder.charset().equals(UTF_8)) {
      // This is quicker than a decoder, and leaves a sign wherever one would have stopped.
      String piece = new String(bytes, 0, length, UTF_8);
      if (piece.indexOf(REPLACEMENT) < 0) {
        position.pass(piece, bytes, length);
        waiting = 0;
        return piece;
      }
    }
    return decode(decoder, length, first);
  }

  private String decode(CharsetDecoder strict, int length, boolean first) throws IOException {
    ByteBuffer unread = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer text = CharBuffer.allocate(length);
    boolean malformed = strict.decode(unread, text, /* endOfInput= */ false).isError();
    String piece = first ? withoutMark(text.flip().toString()) : text.flip().toString();
    position.pass(piece);
    waiting = unread.remaining();
    unread.compact();
    if (malformed) {
      throw refuse(
          "the bytes are not valid "
              + strict.charset()
              + ", so the file may be in a legacy code page such as Windows-1252. Save it as"
              + " UTF-8, or decode it yourself and use Json.parse.");
    } else if (ended && waiting > 0) {
      throw refuse("it is cut off in the middle of a character. Get a complete copy.");
    }
    return piece;
  }

  private OpticException refuse(String problemAndRemedy) throws IOException {
    if (!ended && !owned) {
      // The caller was promised a stream that is read to its end.
      in.transferTo(OutputStream.nullOutputStream());
    }
    undecodable =
        failureAt(position.line(), position.column(), new Refusal(SYNTAX, problemAndRemedy));
    return undecodable;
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

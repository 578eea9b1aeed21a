package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.SYNTAX;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Decoded input, and the name by which messages call it.
 *
 * <p>Jackson can decode bytes itself, but it lets some malformed sequences through as other
 * characters, and it reports a legacy code page as a syntax error.
 */
record Source(String name, String text) {
  static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char REPLACEMENT = '\uFFFD';

  static Source of(String text) {
    return named("JSON", text);
  }

  static Source of(Path file) {
    try {
      return decode(file.toString(), Files.readAllBytes(file));
    } catch (IOException failure) {
      throw unreadable(file.toString(), failure);
    }
  }

  static Source of(InputStream in) {
    try {
      return decode("JSON", in.readAllBytes());
    } catch (IOException failure) {
      throw unreadable("JSON", failure);
    }
  }

  OpticException failure(String problemAndRemedy) {
    return new Refusal(SYNTAX, problemAndRemedy).report("read " + name);
  }

  OpticException failureAt(int line, int column, Refusal refusal) {
    return refusal.report("read " + name + ", at line " + line + ", column " + column);
  }

  private OpticException failureAtEnd(String problemAndRemedy) {
    int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    int line = (int) text.substring(0, lineStart).lines().count() + 1;
    return failureAt(line, text.length() - lineStart + 1, new Refusal(SYNTAX, problemAndRemedy));
  }

  private static Source named(String name, String text) {
    return new Source(name, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
  }

  private static Source decode(String name, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) >= 0) {
      requireWellFormed(name, bytes, charset);
    }
    return named(name, text);
  }

  private static void requireWellFormed(String name, byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = decoder.decode(in, out, /* endOfInput= */ false).isError();
    if (in.hasRemaining()) {
      throw named(name, out.flip().toString())
          .failureAtEnd(
              malformed
                  ? "the bytes are not valid "
                      + charset
                      + ", so the file may be in a legacy code page such as Windows-1252. Save it"
                      + " as UTF-8, or decode it yourself and use Json.parse."
                  : "it is cut off in the middle of a character. Get a complete copy.");
    }
  }

  /** JSON starts with a byte-order mark or with ASCII, so the zero bytes show the encoding. */
  private static Charset charsetOf(byte[] bytes) {
    int[] head = {-1, -1, -1, -1};
    for (int i = 0; i < Math.min(head.length, bytes.length); i++) {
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

  private static UncheckedIOException unreadable(String name, IOException failure) {
    return new UncheckedIOException("Cannot read " + name + ": " + failure, failure);
  }
}

package dev.loupe.jackson;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import tools.jackson.core.io.NumberOutput;

/**
 * Collects JSON text. It fills one small array again and again and joins the pieces at the end,
 * which is quicker than a {@code StringBuilder} that checks and grows as it goes.
 */
final class TextOutput {
  private static final int PIECE = 4096;

  /** The characters of {@code Long.MIN_VALUE}. */
  private static final int LONGEST_INTEGER = 20;

  private final List<String> pieces = new ArrayList<>();
  private char[] buffer = new char[128];
  private int size;

  void append(char character) {
    reserve(1);
    buffer[size++] = character;
  }

  void append(String text) {
    append(text, 0, text.length());
  }

  private void append(String text, int from, int to) {
    if (to - from > PIECE) {
      flush();
      pieces.add(text.substring(from, to));
      return;
    }
    reserve(to - from);
    text.getChars(from, to, buffer, size);
    size += to - from;
  }

  void integer(long value) {
    reserve(LONGEST_INTEGER);
    size = NumberOutput.outputLong(value, buffer, size);
  }

  /** Appends a string in quotes, with the escapes that it needs. */
  void string(String text) {
    int length = text.length();
    if (length > PIECE - 2) {
      escaped(text);
      return;
    }
    reserve(length + 2);
    char[] target = buffer;
    int start = size + 1;
    text.getChars(0, length, target, start);
    for (int i = start; i < start + length; i++) {
      if (mayNeedEscape(target[i])) {
        escaped(text);
        return;
      }
    }
    target[size] = '"';
    target[start + length] = '"';
    size += length + 2;
  }

  String text() {
    if (pieces.isEmpty()) {
      return new String(buffer, 0, size);
    }
    flush();
    return String.join("", pieces);
  }

  private static boolean mayNeedEscape(char character) {
    return character < ' '
        || character == '"'
        || character == '\\'
        || Character.isSurrogate(character);
  }

  private void escaped(String text) {
    append('"');
    int copied = 0;
    int at = 0;
    while (at < text.length()) {
      char character = text.charAt(at);
      if (!mayNeedEscape(character)) {
        at++;
      } else if (Character.isSupplementaryCodePoint(text.codePointAt(at))) {
        at += 2;
      } else {
        append(text, copied, at);
        append(escape(character));
        copied = ++at;
      }
    }
    append(text, copied, at);
    append('"');
  }

  /** No encoding can hold a lone surrogate, so only its escape survives being saved. */
  private static String escape(char character) {
    return switch (character) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\b' -> "\\b";
      case '\f' -> "\\f";
      default -> "\\u" + HexFormat.of().toHexDigits(character);
    };
  }

  /** Makes room for up to {@link #PIECE} characters. */
  private void reserve(int length) {
    if (length > buffer.length - size) {
      flush();
      if (buffer.length < PIECE) {
        buffer = new char[Math.min(PIECE, Math.max(length, buffer.length * 2))];
      }
    }
  }

  private void flush() {
    pieces.add(new String(buffer, 0, size));
    size = 0;
  }
}

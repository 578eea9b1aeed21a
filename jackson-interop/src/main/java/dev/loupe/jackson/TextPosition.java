package dev.loupe.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The line and column after the text so far. A line ends in LF, CRLF or CR. */
final class TextPosition {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long EIGHT_FEEDS = 0x0A0A0A0A0A0A0A0AL;
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  long line() {
    return line;
  }

  long column() {
    return column;
  }

  void pass(String piece) {
    byte[] utf8 = piece.getBytes(UTF_8);
    pass(piece, utf8, utf8.length);
  }

  /** Passes a piece whose UTF-8 bytes the caller has already, at the start of an array. */
  void pass(String piece, byte[] utf8, int length) {
    if (piece.isEmpty()) {
      return;
    }
    int lastBreak = -1;
    if (piece.indexOf('\n') >= 0) {
      line += lineFeeds(utf8, length) - (afterReturn && piece.startsWith("\n") ? 1 : 0);
      lastBreak = piece.lastIndexOf('\n');
    }
    for (int at = piece.indexOf('\r'); at >= 0; at = piece.indexOf('\r', at + 1)) {
      line += piece.startsWith("\n", at + 1) ? 0 : 1;
      lastBreak = Math.max(lastBreak, at);
    }
    column = lastBreak < 0 ? column + piece.length() : piece.length() - lastBreak;
    afterReturn = piece.endsWith("\r");
  }

  /** Counts eight bytes at a time: the lines of an indented file are too short to search for. */
  private static int lineFeeds(byte[] bytes, int length) {
    int count = 0;
    int at = 0;
    for (; at + Long.BYTES <= length; at += Long.BYTES) {
      long zeroAtFeeds = (long) WORDS.get(bytes, at) ^ EIGHT_FEEDS;
      // The sum carries into a byte's top bit if any lower bit is set, so only a zero lacks it.
      count += Long.bitCount(~(((zeroAtFeeds & LOW_BITS) + LOW_BITS) | zeroAtFeeds | LOW_BITS));
    }
    for (; at < length; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }
}

package dev.loupe.jackson;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.optic.OpticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Input as text without its byte-order mark, and the name by which messages call it. */
abstract class Source implements TextPieces, AutoCloseable {
  static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;

  Source(String name) {
    this.name = name;
  }

  static Source of(String text) {
    return new Whole(withoutMark(text));
  }

  static Source of(Path file, SizeLimit limit) {
    try {
      // A pipe has no size, and a file may grow, so the bytes are counted as well.
      if (!limit.allowsTotal(Files.size(file))) {
        throw limit.refusal().report("read " + file);
      }
      return new ByteSource(file.toString(), Files.newInputStream(file), /* owned= */ true, limit);
    } catch (IOException failure) {
      throw unreadable(file.toString(), failure);
    }
  }

  static Source of(InputStream in, SizeLimit limit) {
    return new ByteSource("JSON", requireNonNull(in, "in"), /* owned= */ false, limit);
  }

  /** Reads on to the end and keeps nothing. It throws if any of the input is not text. */
  void skipRest() {}

  @Override
  public void close() {}

  final OpticException failure(Refusal refusal) {
    return refusal.report("read " + name);
  }

  final OpticException failureAt(long line, long column, Refusal refusal) {
    return refusal.report("read " + name + ", at line " + line + ", column " + column);
  }

  final UncheckedIOException unreadable(IOException failure) {
    return unreadable(name, failure);
  }

  private static UncheckedIOException unreadable(String name, IOException failure) {
    return new UncheckedIOException("Cannot read " + name + ": " + failure, failure);
  }

  static String withoutMark(String text) {
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** A text that the caller holds already. */
  private static final class Whole extends Source {
    private @Nullable String text;

    Whole(String text) {
      super("JSON");
      this.text = text;
    }

    @Override
    public @Nullable String next() {
      String piece = text;
      text = null;
      return piece;
    }
  }
}

package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.OTHER;

import dev.loupe.internal.Refusal;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The values of JSON Lines, each read when it is asked for. */
final class LineStream implements Spliterator<@Nullable Object> {
  private final Source source;
  private final ValueReader reader;

  /** Why nothing more can be read. An iterator that went on would start in the middle of a line. */
  private @Nullable RuntimeException failure;

  private boolean closed;

  private LineStream(Source source) {
    this.source = source;
    this.reader = ValueReader.ofLines(source);
  }

  static Stream<@Nullable Object> of(Source source) {
    LineStream lines = new LineStream(source);
    return StreamSupport.<@Nullable Object>stream(lines, /* parallel= */ false)
        .onClose(lines::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
    if (closed) {
      throw source.failure(new Refusal(OTHER, "its stream is closed. Take the lines first."));
    } else if (failure != null) {
      throw failure;
    }
    Object value;
    try {
      if (!reader.nextLine()) {
        return false;
      }
      value = reader.line();
      reader.requireEndOfLine();
    } catch (RuntimeException thrown) {
      failure = thrown;
      throw thrown;
    }
    action.accept(value);
    return true;
  }

  /** A split would have to read lines ahead and hold them. */
  @Override
  public @Nullable Spliterator<@Nullable Object> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }

  private void close() {
    closed = true;
    try (source) {
      reader.close();
    }
  }
}

package dev.loupe.jackson;

import org.jspecify.annotations.Nullable;

/**
 * A text that comes a piece at a time, so that nothing has to hold all of it. The pieces are
 * strings because the JDK searches and copies those many characters at once.
 */
interface TextPieces {
  /** Gives the next piece, which may be empty. At the end, and from then on, it gives null. */
  @Nullable String next();
}

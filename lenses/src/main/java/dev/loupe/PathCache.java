package dev.loupe;

import org.jspecify.annotations.Nullable;

/**
 * Remembers recently parsed paths, so that one written inline costs about as much as a constant.
 *
 * <p>It is a fixed table with two places for each text, read and written without a lock: a path is
 * immutable, and a lost write costs only a parse. Long texts stay out, which bounds its memory.
 */
final class PathCache {
  private static final int LONGEST = 128;
  private static final @Nullable PathOptic[] PATHS = new PathOptic[2048];

  private PathCache() {}

  static PathOptic get(String text) {
    int hash = text.hashCode();
    int slot = (hash ^ (hash >>> 16)) & (PATHS.length - 2);
    PathOptic first = PATHS[slot];
    return first != null && text.equals(first.source()) ? first : second(text, slot);
  }

  private static PathOptic second(String text, int slot) {
    PathOptic path = PATHS[slot + 1];
    if (path != null && text.equals(path.source())) {
      return path;
    }
    path = PathOptic.parse(text);
    if (text.length() <= LONGEST) {
      PATHS[slot + 1] = PATHS[slot];
      PATHS[slot] = path;
    }
    return path;
  }
}

package dev.loupe;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the paths that are used again and again, so that one written inline costs about as much
 * as a constant.
 *
 * <p>It is a fixed table with two places for each text. A text gets one only when it comes a second
 * time, and never that of a path which was used since the last such try. So a stream of paths with
 * an id in each costs a parse apiece, and leaves the hot ones where they are. Long texts stay out,
 * which bounds the memory.
 *
 * <p>It is read and written without a lock: a path is immutable, and a lost write costs a parse.
 */
final class PathCache {
  private static final int LONGEST = 128;

  private static final class Entry {
    final String text;
    final PathOptic path;
    boolean used = true;

    Entry(String text, PathOptic path) {
      this.text = text;
      this.path = path;
    }
  }

  private static final @Nullable Entry[] ENTRIES = new Entry[2048];

  /** The hashes of the texts that missed last, with two places for each as well. */
  private static final int[] SEEN = new int[ENTRIES.length];

  private PathCache() {}

  static PathOptic get(String text) {
    int hash = text.hashCode();
    int slot = ((hash * 0x9E3779B9) >>> 16) & (ENTRIES.length - 2);
    Entry entry = ENTRIES[slot];
    if (entry == null || !text.equals(entry.text)) {
      entry = ENTRIES[slot + 1];
      if (entry == null || !text.equals(entry.text)) {
        return parse(text, hash, slot);
      }
    }
    if (!entry.used) {
      entry.used = true;
    }
    return entry.path;
  }

  private static PathOptic parse(String text, int hash, int slot) {
    boolean again = SEEN[slot] == hash || SEEN[slot + 1] == hash;
    if (!again) {
      SEEN[slot + 1] = SEEN[slot];
      SEEN[slot] = hash;
    }
    int place = again && text.length() <= LONGEST ? freePlace(slot) : -1;
    PathOptic path = PathOptic.parse(text);
    if (place >= 0) {
      ENTRIES[place] = new Entry(text, path);
    }
    return path;
  }

  /** Gives a place whose path is idle. Where both are in use, they have until the next try. */
  private static int freePlace(int slot) {
    Entry first = ENTRIES[slot];
    Entry second = ENTRIES[slot + 1];
    if (first == null || second == null) {
      return first == null ? slot : slot + 1;
    } else if (!first.used || !second.used) {
      return first.used ? slot + 1 : slot;
    }
    first.used = false;
    second.used = false;
    return -1;
  }
}

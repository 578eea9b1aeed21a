package dev.loupe.internal.collect;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A persistent trie from the hash of a key to the key's label in a {@link TrieMap}. It holds only
 * numbers, so a map must compare the key of each label that it finds here.
 *
 * <p>A node is a directory or a bucket. A directory is an {@code Object[]} of 16 nodes, chosen by
 * the next four bits from the top of the hash. A bucket is a {@code long[]} of entries, each with a
 * hash in its upper half and a label in its lower. The lowest six bits of a hash name one of 64
 * bins. A bucket starts with a bitmap of the bins in use; then comes the first entry of each bin,
 * in order, and then all other entries. So most lookups read one entry, and no space is empty.
 */
final class HashIndex {
  static final Object EMPTY = new long[1];

  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;
  private static final int DEEPEST = 7;
  private static final int SPLIT_ABOVE = 32;
  private static final int MERGE_AT = 24;

  private HashIndex() {}

  static long[] bucket(Object root, int hash) {
    Object node = root;
    for (int rest = hash; !(node instanceof long[]); rest <<= BITS) {
      node = ((Object[]) node)[rest >>> (32 - BITS)];
    }
    return (long[]) node;
  }

  /** Gives the place of the first entry with this hash, or 0. */
  static int first(long[] bucket, int hash) {
    if ((bucket[0] & bin(hash)) == 0) {
      return 0;
    }
    int place = placeOfBin(bucket, hash);
    return hashOf(bucket[place]) == hash ? place : next(bucket, hash, place);
  }

  /** Gives the place of the next entry with this hash, or 0. */
  static int next(long[] bucket, int hash, int after) {
    for (int place = Math.max(after, Long.bitCount(bucket[0])) + 1;
        place < bucket.length;
        place++) {
      if (hashOf(bucket[place]) == hash) {
        return place;
      }
    }
    return 0;
  }

  static int count(long[] bucket, int hash) {
    int count = 0;
    for (int place = first(bucket, hash); place > 0; place = next(bucket, hash, place)) {
      count++;
    }
    return count;
  }

  static Object plus(Object root, int hash, int label) {
    return plus(root, 0, entry(hash, label));
  }

  private static Object plus(Object node, int depth, long entry) {
    if (node instanceof long[] bucket) {
      return bucket.length <= SPLIT_ABOVE || depth == DEEPEST
          ? plus(bucket, entry)
          : split(plus(bucket, entry), depth);
    }
    Object[] directory = (Object[]) node;
    int digit = digit(hashOf(entry), depth);
    return with(directory, digit, plus(directory[digit], depth + 1, entry));
  }

  private static long[] plus(long[] bucket, long entry) {
    int hash = hashOf(entry);
    int place = (bucket[0] & bin(hash)) == 0 ? placeOfBin(bucket, hash) : bucket.length;
    long[] more = Arrays.copyOf(bucket, bucket.length + 1);
    System.arraycopy(bucket, place, more, place + 1, bucket.length - place);
    more[0] |= bin(hash);
    more[place] = entry;
    return more;
  }

  /** Gives the same root if it has no such entry. */
  static Object minus(Object root, int hash, int label) {
    return minus(root, 0, entry(hash, label));
  }

  private static Object minus(Object node, int depth, long entry) {
    if (node instanceof long[] bucket) {
      return minus(bucket, entry);
    }
    Object[] directory = (Object[]) node;
    int digit = digit(hashOf(entry), depth);
    Object child = minus(directory[digit], depth + 1, entry);
    if (child == directory[digit]) {
      return node;
    }
    Object[] changed = with(directory, digit, child);
    // Counting reads every bucket, so it waits for a sign that they hold little.
    return child instanceof long[] bucket && bucket.length <= 2 ? mergedIfFew(changed) : changed;
  }

  private static Object minus(long[] bucket, long entry) {
    int hash = hashOf(entry);
    int place = first(bucket, hash);
    while (place > 0 && bucket[place] != entry) {
      place = next(bucket, hash, place);
    }
    if (place == 0) {
      return bucket;
    } else if (bucket.length == 2) {
      return EMPTY;
    }
    int bins = Long.bitCount(bucket[0]);
    int dropped = place;
    for (int other = bins + 1; dropped <= bins && other < bucket.length; other++) {
      if (bin(hashOf(bucket[other])) == bin(hash)) {
        dropped = other; // It moves up to be the first of its bin.
      }
    }
    long[] fewer = Arrays.copyOf(bucket, bucket.length - 1);
    System.arraycopy(bucket, dropped + 1, fewer, dropped, fewer.length - dropped);
    if (dropped != place) {
      fewer[place] = bucket[dropped];
    } else if (place <= bins) {
      fewer[0] &= ~bin(hash);
    }
    return fewer;
  }

  /**
   * Indexes keys under their usual hashes, with labels from {@code firstLabel} on. Gives null if a
   * key comes twice or too many share a hash: such keys must be added one by one.
   */
  static @Nullable Object of(@Nullable Object[] keys, int[] hashes, int firstLabel) {
    int depth = 1;
    while (keys.length >>> (depth * BITS) >= SPLIT_ABOVE - 2) {
      depth++;
    }
    int shift = 32 - depth * BITS;
    long[] bins = new long[1 << (depth * BITS)];
    int[] counts = new int[bins.length];
    for (int hash : hashes) {
      bins[hash >>> shift] |= bin(hash);
      counts[hash >>> shift]++;
    }
    long[][] buckets = new long[bins.length][];
    for (int i = 0; i < buckets.length; i++) {
      buckets[i] = counts[i] == 0 ? (long[]) EMPTY : startBucket(bins[i], counts[i]);
    }
    // From here on, bins has those that still lack their first entry, and counts the last free
    // place of each bucket.
    for (int position = 0; position < hashes.length; position++) {
      int hash = hashes[position];
      int label = firstLabel + position;
      int i = hash >>> shift;
      long[] bucket = buckets[i];
      if ((bins[i] & bin(hash)) != 0) {
        bins[i] &= ~bin(hash);
        bucket[placeOfBin(bucket, hash)] = entry(hash, label);
      } else if (clashes(bucket, counts[i], hash, keys[position], keys, firstLabel)) {
        return null;
      } else {
        bucket[counts[i]--] = entry(hash, label);
      }
    }
    Object[] level = buckets;
    while (level.length > 1) {
      level = Slots.chunks(level, level.length, WIDTH);
    }
    return level[0];
  }

  private static boolean clashes(
      long[] bucket,
      int lastFree,
      int hash,
      @Nullable Object key,
      @Nullable Object[] keys,
      int firstLabel) {
    int crowd = 0;
    for (int place = placeOfBin(bucket, hash);
        place < bucket.length;
        place = Math.max(place, lastFree) + 1) {
      if (hashOf(bucket[place]) == hash
          && (++crowd == KeyHashes.CROWD
              || Objects.equals(key, keys[(int) bucket[place] - firstLabel]))) {
        return true;
      }
    }
    return false;
  }

  private static long[] startBucket(long bins, int entries) {
    long[] bucket = new long[entries + 1];
    bucket[0] = bins;
    return bucket;
  }

  private static Object[] split(long[] bucket, int depth) {
    Object[] directory = new Object[WIDTH];
    Arrays.fill(directory, EMPTY);
    for (int place = 1; place < bucket.length; place++) {
      int digit = digit(hashOf(bucket[place]), depth);
      directory[digit] = plus((long[]) directory[digit], bucket[place]);
    }
    return directory;
  }

  private static Object mergedIfFew(Object[] directory) {
    int count = 0;
    for (Object child : directory) {
      count += child instanceof long[] bucket ? bucket.length - 1 : MERGE_AT + 1;
      if (count > MERGE_AT) {
        return directory;
      }
    }
    long[] merged = (long[]) EMPTY;
    for (Object child : directory) {
      long[] bucket = (long[]) child;
      for (int place = 1; place < bucket.length; place++) {
        merged = plus(merged, bucket[place]);
      }
    }
    return merged;
  }

  private static Object[] with(Object[] directory, int digit, Object child) {
    Object[] copy = new Object[WIDTH];
    System.arraycopy(directory, 0, copy, 0, WIDTH);
    copy[digit] = child;
    return copy;
  }

  private static int digit(int hash, int depth) {
    return (hash << (depth * BITS)) >>> (32 - BITS);
  }

  private static long bin(int hash) {
    return 1L << (hash & 63);
  }

  private static int placeOfBin(long[] bucket, int hash) {
    return 1 + Long.bitCount(bucket[0] & (bin(hash) - 1));
  }

  private static long entry(int hash, int label) {
    return ((long) hash << 32) | label;
  }

  private static int hashOf(long entry) {
    return (int) (entry >>> 32);
  }
}

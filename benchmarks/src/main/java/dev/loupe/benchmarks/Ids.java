package dev.loupe.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The ids of a large map's entries, as a stream of events would name them. */
final class Ids {
  private final String[] ids;
  private int turn;

  /** Takes ids in a random order. They equal the map's keys, but are other objects. */
  Ids(int from, int to) {
    ids = IntStream.of(shuffled(to - from)).mapToObj(i -> id(from + i)).toArray(String[]::new);
  }

  String next() {
    turn = turn + 1 == ids.length ? 0 : turn + 1;
    return ids[turn];
  }

  /** Calls a contestant with the id that every contestant gets in a check. */
  <T> T first(Supplier<T> contestant) {
    turn = 0;
    return contestant.get();
  }

  static String id(int number) {
    return "id" + number;
  }

  /** Gives a map from each id to its number. */
  static Map<String, Integer> numbered(int size) {
    Map<String, Integer> map = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      map.put(id(i), i);
    }
    return map;
  }

  /** Gives distinct numbers below {@code size}: all of them, or 65,536 if there are more. */
  static int[] shuffled(int size) {
    return new Random(1).ints(0, size).distinct().limit(Math.min(size, 65_536)).toArray();
  }
}

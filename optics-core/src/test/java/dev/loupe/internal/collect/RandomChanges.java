package dev.loupe.internal.collect;

import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes changes to a list or a set. */
final class RandomChanges {
  private RandomChanges() {}

  /** Gives one change for each value, in ascending order of position. */
  static List<Change> byPosition(int size, List<Object> values, Random random) {
    List<Change> changes = new ArrayList<>();
    int position = 0;
    for (Object value : values) {
      position = Math.min(size, position + random.nextInt(1 + 2 * size / values.size()));
      int kind = random.nextInt(20);
      if (position == size || kind == 0) {
        changes.add(Change.insert(position, value));
      } else {
        changes.add(kind < 6 ? Change.remove(position++) : Change.put(position++, value));
      }
    }
    return changes;
  }
}

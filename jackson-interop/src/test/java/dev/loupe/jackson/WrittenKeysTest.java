package dev.loupe.jackson;

import static dev.loupe.testing.Refusals.assertRefused;

import dev.loupe.Deep;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WrittenKeysTest {
  private static Map<Object, Object> map(Object first, Object value, Object second) {
    Map<Object, Object> map = new LinkedHashMap<>();
    map.put(first, value);
    map.put(second, 0);
    return map;
  }

  @Test
  void aFrozenMapIsRefusedWhicheverOfTwoKeysComesFirst() {
    assertRefused(() -> Json.write(Deep.freeze(map("1", 0, 1))), "same text");
    assertRefused(() -> Json.write(Deep.freeze(map(1, 0, "1"))), "same text");
  }

  @Test
  void oneStringTwiceIsRefused() {
    IdentityHashMap<String, Integer> twice = new IdentityHashMap<>();
    twice.put("a", 1);
    twice.put(String.valueOf(new char[] {'a'}), 2);

    assertRefused(() -> Json.write(Collections.unmodifiableMap(twice)), "same text");
  }

  @Test
  void aKeyIsBlamedBeforeAnEarlierValue() {
    assertRefused(() -> Json.write(map("1", Double.NaN, 1)), "same text");
  }
}

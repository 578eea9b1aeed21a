package dev.loupe.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Short ways to write mutable test values, none of which uses Loupe. */
public final class Data {
  private Data() {}

  /** Makes a {@code LinkedHashMap} of alternating keys and values. */
  public static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  public static List<Object> list(Object... elements) {
    return new ArrayList<>(Arrays.asList(elements));
  }

  /** Parses JSON that is written with single quotes. */
  public static Object json(String text) {
    return JsonMapper.shared().readValue(text.replace('\'', '"'), Object.class);
  }
}

package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A map that changes while it is read still gives each value under its own key. */
class ConcurrentInputTest {
  /** Acts as a concurrent map would if another thread wrote to it before each pass over it. */
  private static final class Changing extends AbstractMap<String, Object> {
    private final int growth;
    private int passes;

    Changing(int growth) {
      this.growth = growth;
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
      Map<String, Object> now = new LinkedHashMap<>();
      passes++;
      for (int i = passes; i < 100 + passes * (1 + growth); i++) {
        now.put("k" + i, "k" + i);
      }
      return now.entrySet();
    }

    @Override
    public Object get(Object key) {
      return key;
    }
  }

  static List<Function<Map<String, Object>, Object>> tools() {
    return List.of(
        Deep::freeze,
        Deep::thaw,
        Deep::flatten,
        map -> Deep.merge(Map.of(), map),
        map -> Deep.mergePatch(null, map),
        map -> Optics.path("").findMap(map, String.class).orElseThrow(),
        map -> Patch.diff(0, map).toList().get(0).get("value"));
  }

  @ParameterizedTest
  @MethodSource("tools")
  void eachValueStaysUnderItsKey(Function<Map<String, Object>, Object> tool) {
    for (int growth = -1; growth <= 1; growth++) {
      Map<?, ?> copy = (Map<?, ?>) tool.apply(new Changing(growth * 2));
      assertThat(copy)
          .hasSizeGreaterThan(50)
          .allSatisfy((key, value) -> assertThat(value).isEqualTo(key));
    }
  }
}

package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Patch;
import dev.loupe.testing.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import tools.jackson.databind.JsonNode;

/** A patch goes to JSON text and back with no mapper. */
class PatchRoundTripTest {
  enum Size {
    SMALL,
    LARGE {
      @Override
      public String toString() {
        return "big";
      }
    }
  }

  sealed interface Payment {}

  record Card(String number, Optional<Integer> pin) implements Payment {}

  record Cash(BigDecimal amount) implements Payment {}

  record Line(long qty, double weight, Size size, Payment payment) {}

  record Shop(
      Map<Integer, Line> lines,
      PMap<Size, List<Payment>> bySize,
      Map<UUID, Optional<String>> notes,
      Set<Size> sizes,
      PSet<String> tags,
      Optional<Line> draft,
      Payment last) {}

  @Property(seed = "21", tries = 1_000)
  void onDocuments(@ForAll long seed) {
    Random random = new Random(seed);
    Object a = Documents.value(random, 4);
    Object b = Documents.value(random, 4);

    assertSurvives(a, b);
    assertSurvives(MAPPER.<JsonNode>valueToTree(a), MAPPER.<JsonNode>valueToTree(b));
  }

  @Property(seed = "22", tries = 1_000)
  void onRecords(@ForAll long seed) {
    Random random = new Random(seed);

    assertSurvives(shop(random), shop(random));
    assertSurvives(payment(random), payment(random));
  }

  @Test
  void aStoredPatchKeepsOpeningAndIsStillWhatIsWritten() throws IOException {
    Line line = new Line(1, 0.5, Size.SMALL, new Cash(new BigDecimal("1.10")));
    Card card = new Card("4/2", Optional.empty());
    Shop before =
        new Shop(
            Map.of(1, line),
            HashTreePMap.empty(),
            Map.of(new UUID(0, 1), Optional.of("a")),
            Set.of(),
            HashTreePSet.empty(),
            Optional.empty(),
            line.payment());
    Shop after =
        new Shop(
            Map.of(1, new Line(5_000_000_000L, 0.5, Size.LARGE, line.payment())),
            HashTreePMap.singleton(Size.LARGE, List.of(card)),
            Map.of(),
            Set.of(Size.SMALL),
            before.tags(),
            Optional.of(line),
            card);

    try (InputStream in = getClass().getResourceAsStream("stored-patch.json")) {
      Object stored = Json.read(in);

      assertThat(Patch.from(stored).apply(before)).isEqualTo(after);
      assertThat(Json.write(Patch.diff(before, after).toList())).isEqualTo(Json.write(stored));
    }
  }

  private static void assertSurvives(Object a, Object b) {
    Patch patch = throughText(Patch.diff(a, b));

    assertThat(patch.apply(a)).as("%s", patch).isEqualTo(b);
    assertThat(throughText(patch.invert(a)).apply(b)).as("inverse of %s", patch).isEqualTo(a);
  }

  private static Patch throughText(Patch patch) {
    return Patch.from(Json.parse(Json.write(patch.toList())));
  }

  private static Shop shop(Random random) {
    return new Shop(
        someOf(random, List.of(-1, 0, 1, 20), () -> line(random)),
        HashTreePMap.from(
            someOf(
                random,
                List.of(Size.values()),
                () -> Stream.generate(() -> payment(random)).limit(random.nextInt(4)).toList())),
        someOf(
            random,
            List.of(new UUID(0, 1), new UUID(-1, 2)),
            () -> maybe(random, Documents.key(random))),
        Set.copyOf(someOf(random, List.of(Size.values()), () -> 0).keySet()),
        HashTreePSet.from(someOf(random, List.of("a", "b", "0"), () -> 0).keySet()),
        maybe(random, line(random)),
        random.nextInt(4) == 0 ? null : payment(random));
  }

  private static Line line(Random random) {
    return new Line(
        Documents.oneOf(random, List.of(0L, 1L, Long.MAX_VALUE)),
        Documents.oneOf(
            random, List.of(1.0, 0.1, Double.parseDouble("2e23"), 0x1p60, random.nextDouble())),
        Documents.oneOf(random, List.of(Size.values())),
        payment(random));
  }

  private static Payment payment(Random random) {
    return random.nextBoolean()
        ? new Card(Documents.key(random), maybe(random, random.nextInt(3)))
        : new Cash(
            new BigDecimal(
                Documents.oneOf(
                    random, List.of("1.10", "2.5", "3", "4.0", "0.0001", "12345678.5"))));
  }

  private static <T> Optional<T> maybe(Random random, T value) {
    return random.nextBoolean() ? Optional.of(value) : Optional.empty();
  }

  private static <K, V> Map<K, V> someOf(Random random, List<K> keys, Supplier<V> values) {
    Map<K, V> map = new LinkedHashMap<>();
    keys.stream().filter(key -> random.nextBoolean()).forEach(key -> map.put(key, values.get()));
    return map;
  }
}

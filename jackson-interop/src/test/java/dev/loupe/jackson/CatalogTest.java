package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.PathOptic;
import dev.loupe.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A real 1.7 MB document. */
class CatalogTest {
  private static final PathOptic AMOUNTS = Optics.path("performances.*.prices.*.amount");

  private final Path file = Shared.file("data/citm_catalog.json");

  @Test
  void doublingEveryPriceChanges907ValuesAndSharesTheEvents() {
    for (Object before : List.of(Json.read(file), MAPPER.readTree(file))) {
      List<Object> amounts = AMOUNTS.getAll(before);

      Object after = AMOUNTS.update(before, v -> v * 2);

      assertThat(AMOUNTS.getAll(after))
          .isEqualTo(amounts.stream().map(v -> (Integer) v * 2).toList());
      assertThat(Patch.diff(before, after).toList()).hasSize(907);
      assertThat(Optics.path("events").get(after)).isSameAs(Optics.path("events").get(before));
      assertThat(AMOUNTS.getAll(before)).isEqualTo(amounts);
    }
  }

  @Test
  void readingAndWritingKeepsEverything() {
    assertThat(Json.write(Json.read(file))).isEqualTo(MAPPER.readTree(file).toString());
  }
}

package dev.loupe.released;

import static dev.loupe.released.PathSamples.DOCUMENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A path string reaches the places that it reached in release 0.1.0. */
class ReleasedPathsTest {
  static List<Object> samples() throws IOException {
    try (InputStream in = PathSamples.class.getResourceAsStream("paths.jsonl")) {
      return Json.readLines(in);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsAndWritesAsReleased(Map<String, Object> sample) {
    for (String form : List.of("text", "printed")) {
      PathOptic path = Optics.path((String) sample.get(form));

      assertThat(path.getAll(DOCUMENT)).isEqualTo(sample.get("read"));
      assertThat(Json.write(path.set(DOCUMENT, true))).isEqualTo(Json.write(sample.get("written")));
    }
  }

  @Test
  void aFlattenedDocumentIsRestored() throws IOException {
    try (InputStream in = PathSamples.class.getResourceAsStream("flattened.json")) {
      Map<String, Object> leaves =
          Optics.path("").findMap(Json.read(in), Object.class).orElseThrow();

      assertThat(Json.write(Deep.unflatten(leaves)))
          .isEqualTo(Json.write(PathSamples.withOddKeys()));
    }
  }
}

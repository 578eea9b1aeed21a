package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.MAPPER;
import static dev.loupe.jackson.Fixtures.text;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.testing.Documents;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcollections.PMap;
import org.pcollections.PVector;

class ParseTest {
  @Test
  void keepsKeyOrderAndNulls() {
    Map<?, ?> parsed =
        (Map<?, ?>) Json.parse(text("{'z': null, 'a': [true, false, 'é\\n'], '': {}}"));

    assertThat(List.<Object>copyOf(parsed.keySet())).containsExactly("z", "a", "");
    assertThat(parsed).isEqualTo(map("z", null, "a", list(true, false, "é\n"), "", map()));
  }

  @Test
  void readsEscapedSurrogatesInKeys() {
    assertThat(Json.parse("{\"\\uD83D\\uDE00\\uDE00\\ud83d\": 1}"))
        .isEqualTo(Map.of("😀\uDE00\uD83D", 1));
  }

  @Test
  void givesFrozenValues() {
    Object parsed = Json.parse(text("{'a': [{'b': []}]}"));

    assertThat(parsed).isInstanceOf(PMap.class);
    assertThat(Optics.path("a").get(parsed)).isInstanceOf(PVector.class);
    assertThat(Deep.freeze(parsed)).isSameAs(parsed);
  }

  @Test
  void readsAScalarAtTheRoot() {
    assertThat(Json.parse(" null ")).isNull();
    assertThat(Json.parse("\"s\"")).isEqualTo("s");
    assertThat(Json.parse("7 // seven")).isEqualTo(7);
  }

  @Property(seed = "11")
  void readsWhatJacksonWritesAndWritesItBack(@ForAll long seed) {
    Object document = Documents.value(new Random(seed), 4);
    String text = MAPPER.writeValueAsString(document);

    assertThat(Json.parse(text)).isEqualTo(document);
    assertThat(Json.write(Json.parse(text))).isEqualTo(text);
    assertThat(Json.parse(Json.writePretty(document))).isEqualTo(document);
  }

  @Test
  void leavesAStreamOpen() {
    InputStream in =
        new ByteArrayInputStream("[1]".getBytes(UTF_8)) {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };

    assertThat(Json.read(in)).isEqualTo(List.of(1));
  }

  @Test
  void aMissingFileIsAnUncheckedIoException(@TempDir Path folder) {
    assertThatThrownBy(() -> Json.read(folder.resolve("gone.json")))
        .isInstanceOf(UncheckedIOException.class)
        .hasCauseInstanceOf(NoSuchFileException.class)
        .hasMessageContaining("gone.json");
  }
}

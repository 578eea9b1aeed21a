package dev.loupe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

class DemoCatalogTest {
  @Test
  void settingOneNameKeepsEveryOtherToken() throws IOException {
    Path catalog = Shared.file("data/citm_catalog.json");
    String printed =
        DemoRun.of(catalog.toString(), "set", "events.138586341.name", "\"Été\"").success();

    int nulls = 0;
    List<String> changes = new ArrayList<>();
    try (JsonParser before = JsonMapper.shared().createParser(Files.readString(catalog));
        JsonParser after = JsonMapper.shared().createParser(printed)) {
      while (before.nextToken() != null) {
        assertThat(after.nextToken()).isEqualTo(before.currentToken());
        // A number's token is its text, so this compares every digit.
        if (!after.getString().equals(before.getString())) {
          changes.add(after.streamReadContext().pathAsPointer() + " = " + after.getString());
        }
        nulls += after.hasToken(JsonToken.VALUE_NULL) ? 1 : 0;
      }
      assertThat(after.nextToken()).isNull();
    }
    assertThat(changes).containsExactly("/events/138586341/name = Été");
    assertThat(nulls).isEqualTo(1_263);
  }
}

package dev.loupe.jackson2;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.loupe.Optics;
import dev.loupe.Patch;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonNodeTest {
  record Event(String name, JsonNode payload) {}

  private final ObjectMapper mapper = new ObjectMapper();

  private JsonNode tree(String json) throws IOException {
    return mapper.readTree(json.replace('\'', '"'));
  }

  @Test
  void aWriteCopiesItsPathAndSharesTheRest() throws IOException {
    JsonNode before = tree("{'a':{'b':[21]},'c':[1]}");
    JsonNode after = Optics.path("a.b[0]").update(before, v -> v * 2);

    assertThat(after).isEqualTo(tree("{'a':{'b':[42]},'c':[1]}"));
    assertThat(after.get("c")).isSameAs(before.get("c"));
    assertThat(before).isEqualTo(tree("{'a':{'b':[21]},'c':[1]}"));
    assertThat(Patch.diff(before, after).apply(before)).isEqualTo(after);
  }

  @Test
  void aPatchReachesIntoATree() throws IOException {
    Event event = new Event("e", tree("{'a':1,'c':[1]}"));
    Event after =
        Json.using(mapper).mergePatch(event, "{\"payload\":{\"a\":null,\"b\":{\"x\":2}}}");

    assertThat(after.payload()).isEqualTo(tree("{'c':[1],'b':{'x':2}}"));
    assertThat(after.payload().get("c")).isSameAs(event.payload().get("c"));
  }
}

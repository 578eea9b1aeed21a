package app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.jackson.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Boot 3 pins jackson-annotations, which Jackson 3 shares with Jackson 2. */
class Jackson3Test {
  @Test
  void jacksonInteropWorksWithTheAnnotationsThatBootPins() {
    User.Address address = new User.Address("Oslo", 2);

    assertThat(Json.using(JsonMapper.shared()).mergePatch(address, "{\"floor\":3}"))
        .isEqualTo(new User.Address("Oslo", 3));
  }
}

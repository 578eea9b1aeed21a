package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.LIMIT;
import static dev.loupe.optic.OpticException.Kind.NOT_ALLOWED;
import static dev.loupe.optic.OpticException.Kind.NOT_FOUND;
import static dev.loupe.optic.OpticException.Kind.SYNTAX;
import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.loupe.Patch;
import dev.loupe.optic.OpticException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class JsonErrorKindTest {
  record User(String name, int age, @JsonIgnore boolean admin) {}

  private final MappedJson json = Json.using(JsonMapper.shared());
  private final User user = new User("Ann", 1, false);

  @Test
  void readingAndWritingTellTheirKinds() {
    assertThat(refusalOf(() -> Json.parse("{")).kind()).isEqualTo(SYNTAX);
    assertThat(refusalOf(() -> Json.parse("")).kind()).isEqualTo(SYNTAX);
    assertThat(refusalOf(() -> Json.parse("[".repeat(1001))).kind()).isEqualTo(LIMIT);
    assertThat(refusalOf(() -> Json.parse("1e99999")).kind()).isEqualTo(LIMIT);
    OpticException closed = refusalOf(() -> Json.write(Map.of("a", List.of(new Object()))));
    assertThat(closed.kind()).isEqualTo(UNSUPPORTED);
    assertThat(closed.path()).isEqualTo("a[0]");
  }

  @Test
  void aMapperTellsItsKinds() {
    assertThat(refusalOf(() -> json.merge(user, "{\"admin\":true}")).kind()).isEqualTo(NOT_ALLOWED);
    assertThat(refusalOf(() -> json.merge(user, "{\"age\":[]}")).kind()).isEqualTo(WRONG_TYPE);
    assertThat(refusalOf(() -> json.merge(user, "{\"size\":1}")).kind()).isEqualTo(NOT_FOUND);
    assertThat(refusalOf(() -> json.read("{\"size\":1,\"age\":1}", User.class)).kind())
        .isEqualTo(NOT_FOUND);
    assertThat(refusalOf(() -> json.merge(user, "[]")).kind()).isEqualTo(WRONG_TYPE);
  }

  @Test
  void aMapperWithoutTheModuleRefusesAPatch() {
    assertThatThrownBy(() -> JsonMapper.shared().writeValueAsString(Patch.diff(1, 2)))
        .hasMessageContaining("Add LoupeModule");
  }
}

package dev.loupe;

import static dev.loupe.optic.OpticException.Kind.NOT_FOUND;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.optic.OpticException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequireTest {
  private static final Object CONFIG =
      map("db", map("port", 5432, "password", "hunter2", "host", null), "pools", list());

  @Test
  void itReadsWhatFindReads() {
    assertThat(Optics.path("db.port").require(CONFIG, long.class)).isEqualTo(5432L);
    assertThat(Optics.path("owner.address").require(Model.SHOP, Model.Address.class))
        .isSameAs(Model.OSLO);
    assertThat(Optics.path("db.host").orElse("local").require(CONFIG, String.class))
        .isEqualTo("local");
    assertThat(Optics.path("*.port").require(CONFIG, Object.class)).isEqualTo(list(5432));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bd.port", "db.host.name", "db.password.x", "pools[0]", "pools.*", ".db"})
  void anAbsentValueIsNotFound(String text) {
    PathOptic path = Optics.path(text);
    assertThat(refusalOf(() -> path.require(CONFIG, Object.class)))
        .returns(NOT_FOUND, OpticException::kind)
        .returns(path, refusal -> Optics.path(refusal.path()))
        .hasMessageContaining(path.explain(CONFIG).toString())
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void anEmptyOptionalIsNotFound() {
    assertThat(refusalOf(() -> Optics.path("nickname").require(Model.ANN, String.class)).kind())
        .isEqualTo(NOT_FOUND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"db.host", "db.password", "db.port"})
  void aNullOrAnotherTypeIsAWrongType(String text) {
    assertThat(refusalOf(() -> Optics.path(text).require(CONFIG, Byte.class)))
        .returns(WRONG_TYPE, OpticException::kind)
        .returns(text, OpticException::path)
        .hasMessageContaining("not Byte")
        .hasMessageNotContainingAny("hunter2", "5432");
  }

  @Test
  void aListenerHearsOnlyOfADefault() {
    List<Explanation> misses = new ArrayList<>();
    PathOptic user = Optics.path("db.user").onMiss(misses::add);
    assertRefused(() -> user.require(CONFIG, String.class), "no such key");
    assertThat(misses).isEmpty();
    assertThat(user.orElse("root").require(CONFIG, String.class)).isEqualTo("root");
    assertThat(misses).hasSize(1);
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Explanation.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
  private static final Object DOC =
      map(
          "a",
          map("n", null, "s", "hunter2", "xs", list(map("id", 1), map()), "e", list()),
          "o",
          Optional.empty(),
          "user",
          Model.ANN,
          "opaque",
          new Model.Opaque(),
          "set",
          Set.of(1));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.n        | PRESENT     | a.n     | "a.n" is present.
          a.b.c      | MISSING     | a       | "a.b.c" stopped at step "b" after "a": LinkedHashMap has no such key.
          zz         | MISSING     | ''      | "zz" stopped at step "zz": LinkedHashMap has no such key.
          a.n.c      | NULL        | a.n     | found null
          a.s.c      | WRONG_SHAPE | a.s     | found String, which has no children.
          a.xs.id    | WRONG_SHAPE | a.xs    | found ArrayList, which has no keys
          set.0      | WRONG_SHAPE | set     | found Set, which has no keys
          a.xs.5     | MISSING     | a.xs    | has no such index
          a.xs.*.id  | MISSING     | a.xs[1] | no such key
          a.xs.*     | PRESENT     | a.xs[*] | is present
          a.e.*      | MISSING     | a.e     | ArrayList is empty
          a.b.*      | MISSING     | a       | no such key
          o          | MISSING     | o       | stopped after "o": found an empty Optional
          o.k        | MISSING     | o       | an empty Optional
          user.nam   | MISSING     | user    | User has no such component
          opaque.x   | WRONG_SHAPE | opaque  | immutables-interop
          """)
  void saysWhereAndWhy(String path, Reason reason, String reached, String text) {
    Explanation explanation = Optics.path(path).explain(DOC);
    assertThat(explanation.reason()).isEqualTo(reason);
    assertThat(explanation.isPresent()).isEqualTo(Optics.path(path).has(DOC));
    assertThat(explanation.reached()).isEqualTo(reached);
    assertThat(explanation.path()).isEqualTo(Optics.path(path));
    assertThat(explanation.toString()).contains(text).doesNotContain("hunter2", "..");
  }

  @Test
  void aFailedTestIsNoMatch() {
    assertThat(Optics.path("a.xs").first(x -> false).explain(DOC).reason())
        .isEqualTo(Reason.NO_MATCH);
    assertThat(Optics.path("a.s").where(x -> false).explain(DOC).reason())
        .isEqualTo(Reason.NO_MATCH);
    assertThat(Optics.path("a.s").first(x -> true).explain(DOC).reason())
        .isEqualTo(Reason.WRONG_SHAPE);
    assertThat(Optics.path("zz").orElse(1).explain(DOC).isPresent()).isTrue();
  }

  @Test
  void aListenerHearsEachFallbackOnce() {
    List<Reason> heard = new ArrayList<>();
    Function<String, PathOptic> path =
        text -> Optics.path(text).onMiss(miss -> heard.add(miss.reason()));
    assertThat(path.apply("a.s").find(DOC, String.class)).isPresent();
    assertThat(path.apply("a.s").orElse(0).get(DOC)).isEqualTo("hunter2");
    assertThat(path.apply("zz").has(DOC)).isFalse();
    assertThat(heard).isEmpty();

    assertThat(path.apply("zz").getOrElse(DOC, 1)).isEqualTo(1);
    assertThat(path.apply("zz").findList(DOC, String.class)).isEmpty();
    assertThat(path.apply("a").key("s").find(DOC, Integer.class)).isEmpty();
    assertThat(path.apply("a.n").find(DOC, Integer.class)).isEmpty();
    assertThat(path.apply("a.n").orElse(0).get(DOC)).isEqualTo(0);
    assertThat(path.apply("zz").orElse(0).get(DOC)).isEqualTo(0);
    assertThat(heard)
        .containsExactly(
            Reason.MISSING,
            Reason.MISSING,
            Reason.WRONG_TYPE,
            Reason.NULL,
            Reason.NULL,
            Reason.MISSING);
  }

  @Test
  void joinedPathsKeepBothListeners() {
    List<String> heard = new ArrayList<>();
    PathOptic both =
        Optics.path("a")
            .onMiss(miss -> heard.add("first"))
            .andThen(Optics.path("s").onMiss(miss -> heard.add(miss.toString())));
    assertThat(both.findMap(DOC, Long.class)).isEmpty();
    assertThat(heard).containsExactly("first", "\"a.s\" holds String, not a map of Long.");
  }
}

package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.testing.Documents;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The laws of untyped paths, on random documents in each kind of container. */
class PathLawsTest {
  @Property(seed = "21")
  void everyLeafObeysTheLensLaws(@ForAll long seed) {
    Random random = new Random(seed);
    Object plain = Documents.object(random, 4);
    for (Object doc : List.of(plain, Deep.freeze(plain), Documents.inPcollections(plain))) {
      for (String text : Deep.paths(doc)) {
        PathOptic path = Optics.path(text);
        Object value = list("new");
        Object changed = path.set(doc, value);
        assertThat(path.get(changed)).isSameAs(value);
        assertThat(path.set(doc, path.get(doc))).isSameAs(doc);
        assertThat(path.update(doc, (Object same) -> same)).isSameAs(doc);
        assertThat(path.set(changed, path.get(doc))).isEqualTo(doc);
        Map<?, ?> after = (Map<?, ?>) changed;
        assertThat(
                ((Map<?, ?>) doc)
                    .entrySet().stream()
                        .filter(entry -> entry.getValue() != after.get(entry.getKey())))
            .hasSize(1);
      }
    }
  }

  @Property(seed = "22", tries = 2000)
  void anyStringSurvivesEscape(@ForAll("texts") String key) {
    assertThat(Optics.path(Optics.escape(key))).isEqualTo(Optics.at(key));
    assertThat(Optics.path("a." + Optics.escape(key) + ".b")).isEqualTo(Optics.at("a", key, "b"));
    assertThat(
            Optics.path(Optics.escape(key) + "?." + Optics.escape(key)).get(map(key, map(key, 1))))
        .isEqualTo(1);
    assertThat(Optics.path(Optics.at(key, 0, key).toString())).isEqualTo(Optics.at(key, 0, key));
  }

  @Property(seed = "23", tries = 5000)
  void anyTextIsAPathThatSurvivesToStringOrIsRefused(@ForAll("texts") String text) {
    ParserFuzzTarget.check(text);
    ParserFuzzTarget.check("/" + text);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("a01-.[]\\?*\"'/~").ofMaxLength(9),
        Arbitraries.strings().all().ofMaxLength(5));
  }
}

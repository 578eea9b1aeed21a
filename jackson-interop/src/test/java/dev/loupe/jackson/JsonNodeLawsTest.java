package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.MAPPER;
import static dev.loupe.jackson.Fixtures.tree;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;

import dev.loupe.Optics;
import dev.loupe.testing.Documents;
import dev.loupe.testing.OpticLaws;
import dev.loupe.testing.Subject;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

class JsonNodeLawsTest extends OpticLaws {
  private record Event(String id, JsonNode payload) {}

  private static JsonNode anyTree(Random random) {
    return MAPPER.valueToTree(Documents.value(random, 3));
  }

  private static JsonNode object(Random random) {
    return MAPPER.valueToTree(
        map(
            "a",
            map("b", Documents.value(random, 2)),
            "list",
            list(Documents.value(random, 2), 7),
            "rest",
            Documents.object(random, 3)));
  }

  private static Subject<JsonNode, Object> path(String path) {
    return Subject.of(
        Optics.path(path, Object.class), JsonNodeLawsTest::object, JsonNodeLawsTest::present);
  }

  /** Gives what a tree can hold as it is: a container node, or a plain value. */
  private static Object present(Random random) {
    JsonNode tree = anyTree(random);
    return tree.isContainer() ? tree : Documents.oneOf(random, List.of(1, 2.5, "s", true));
  }

  @Override
  protected List<Subject<?, ?>> subjects() {
    Function<Random, Event> events = random -> new Event("e", anyTree(random));
    return List.of(
        path("a.b"),
        path("list[-1]"),
        path("missing[1].key"),
        Subject.of(
            Optics.<JsonNode, Object>traversal("rest.*", Object.class),
            JsonNodeLawsTest::object,
            JsonNodeLawsTest::present),
        Subject.of(
            Optics.<JsonNode, Integer>traversal("*.*", Integer.class).where(n -> n < 100),
            random -> tree("{'a': [1, 2], 'b': {'c': 3}}"),
            random -> random.nextInt(9)),
        Subject.of(Optics.lens(Event::payload), events, JsonNodeLawsTest::anyTree),
        Subject.of(
            Optics.<Event, Object>path("payload", Object.class), events, JsonNodeLawsTest::present),
        Subject.of(
            Optics.lens(Event::payload).andThen(Optics.<JsonNode, Object>path("a.b", Object.class)),
            random -> new Event("e", object(random)),
            JsonNodeLawsTest::present));
  }
}

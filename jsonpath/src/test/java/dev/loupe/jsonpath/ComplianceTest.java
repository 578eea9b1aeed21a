package dev.loupe.jsonpath;

import static dev.loupe.optic.OpticException.Kind.SYNTAX;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import dev.loupe.optic.OpticException;
import dev.loupe.testing.Shared;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.json.JsonMapper;

/** The public RFC 9535 suite, on JDK containers, frozen values and {@code JsonNode}. */
class ComplianceTest {
  @TestFactory
  Stream<DynamicTest> everyCaseHolds() {
    Object suite = Json.read(Shared.file("conformance/jsonpath-cts/cts.json"));
    List<Object> cases = Optics.path("tests.*").getAll(suite);
    assertThat(cases).hasSize(703);
    return cases.stream()
        .map(one -> (Map<?, ?>) one)
        .map(one -> DynamicTest.dynamicTest((String) one.get("name"), () -> check(one)));
  }

  private static void check(Map<?, ?> one) {
    String selector = (String) one.get("selector");
    if (one.containsKey("invalid_selector")) {
      assertThat(refusalOf(() -> Query.of(selector)))
          .hasMessageContaining("at position")
          .returns(SYNTAX, OpticException::kind);
      return;
    }
    List<?> results =
        one.containsKey("result") ? List.of(one.get("result")) : (List<?>) one.get("results");
    List<?> paths =
        one.containsKey("result")
            ? List.of(one.get("result_paths"))
            : (List<?>) one.get("results_paths");
    Object frozen = one.get("document");
    PathOptic query = Query.of(selector);
    for (Object document :
        Arrays.asList(
            frozen, Deep.<Object>thaw(frozen), JsonMapper.shared().readTree(Json.write(frozen)))) {
      List<Object> found = query.getAll(document);
      List<PathOptic> places = query.locate(document);
      assertThat(results)
          .as("%s gave %s", selector, found)
          .anyMatch(result -> Deep.equal(result, found));
      assertThat(paths)
          .anyMatch(
              normalised ->
                  ((List<?>) normalised)
                      .stream()
                          .map(path -> Query.of((String) path).locate(document).get(0))
                          .toList()
                          .equals(places));
      assertThat(Deep.equal(places.stream().map(place -> place.get(document)).toList(), found))
          .isTrue();
    }
  }
}

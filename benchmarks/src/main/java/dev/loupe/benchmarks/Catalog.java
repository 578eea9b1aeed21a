package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.flipkart.zjsonpatch.JsonDiff;
import com.flipkart.zjsonpatch.JsonPatch;
import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** Work on citm_catalog.json, a real document of 1.7 MB. */
@SuppressWarnings("NullAway.Init")
public class Catalog extends Contest {
  static final String FOLDER = "loupe.shared";

  private static final ObjectMapper JACKSON_2 = new ObjectMapper();
  private static final PathOptic PRICES = Optics.path("performances.*.prices.*.amount");
  private static final JsonPath JAYWAY_PRICES =
      JsonPath.compile("$.performances[*].prices[*].amount");
  private static final Configuration JAYWAY = Configuration.defaultConfiguration();

  private Object frozen;
  private Object edited;
  private Patch patch;
  private Object mutable;
  private JsonNode tree;
  private ObjectNode editedTree;
  private JsonNode treePatch;

  static String text() {
    try {
      return Files.readString(Path.of(System.getProperty(FOLDER), "data", "citm_catalog.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  void prepare() {
    frozen = requireNonNull(Json.parse(text()));
    edited = Optics.path("events.138586341.name").set(frozen, "Renamed");
    patch = Patch.diff(frozen, edited);
    mutable = Deep.thaw(frozen);
    tree = JACKSON_2.valueToTree(frozen);
    editedTree = tree.deepCopy();
    ((ObjectNode) editedTree.at("/events/138586341")).put("name", "Renamed");
    treePatch = diffZjsonpatch();
    requireSame(List.of(), JACKSON_2.valueToTree(diff().toList()), treePatch);
    requireSame(tree, JACKSON_2.valueToTree(apply()), applyZjsonpatch());
    requireSame(frozen, prices(), pricesJayway());
  }

  @Benchmark
  public Patch diff() {
    return Patch.diff(frozen, edited);
  }

  @Benchmark
  public JsonNode diffZjsonpatch() {
    return JsonDiff.asJson(tree, editedTree);
  }

  @Benchmark
  public Object apply() {
    return patch.apply(frozen);
  }

  @Benchmark
  public JsonNode applyZjsonpatch() {
    return JsonPatch.apply(treePatch, tree);
  }

  @Benchmark
  public Object prices() {
    return PRICES.update(frozen, v -> v * 2);
  }

  @Benchmark
  public Object pricesJayway() {
    Object copy = deepCopy(mutable);
    Object unused =
        JAYWAY_PRICES.map(copy, (amount, configuration) -> (Integer) amount * 2, JAYWAY);
    return copy;
  }

  static Object deepCopy(Object value) {
    if (value instanceof LinkedHashMap<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>(map.size() * 4 / 3 + 1);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        copy.put(entry.getKey(), deepCopy(entry.getValue()));
      }
      return copy;
    } else if (value instanceof ArrayList<?> elements) {
      List<Object> copy = new ArrayList<>(elements.size());
      for (Object element : elements) {
        copy.add(deepCopy(element));
      }
      return copy;
    }
    return value;
  }
}

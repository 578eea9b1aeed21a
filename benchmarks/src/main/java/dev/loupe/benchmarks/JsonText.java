package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.loupe.jackson.Json;
import org.openjdk.jmh.annotations.Benchmark;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes citm_catalog.json, beside the tree model of the Jackson that Loupe uses. */
@SuppressWarnings("NullAway.Init")
public class JsonText extends Contest {
  private static final JsonMapper JACKSON = new JsonMapper();

  private String text;
  private Object frozen;
  private JsonNode tree;

  @Override
  void prepare() {
    text = Catalog.text();
    frozen = read();
    tree = readJackson();
    requireSame("", write(), writeJackson());
  }

  @Benchmark
  public Object read() {
    return requireNonNull(Json.parse(text));
  }

  @Benchmark
  public JsonNode readJackson() {
    return JACKSON.readTree(text);
  }

  @Benchmark
  public String write() {
    return Json.write(frozen);
  }

  @Benchmark
  public String writeJackson() {
    return JACKSON.writeValueAsString(tree);
  }
}

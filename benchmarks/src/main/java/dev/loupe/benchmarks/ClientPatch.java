package dev.loupe.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.flipkart.zjsonpatch.JsonPatch;
import dev.loupe.jackson.Json;
import dev.loupe.jackson.MappedJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import tools.jackson.databind.json.JsonMapper;

/** Applies the text of a one-field patch to plain records with 1,000 items. */
@SuppressWarnings("NullAway.Init")
public class ClientPatch extends Contest {
  /** One item of the model. */
  public record Item(String sku, String name, int qty) {}

  /** The model. */
  public record Order(String id, List<Item> items) {}

  private static final ObjectMapper JACKSON_2 = new ObjectMapper();
  private static final MappedJson JSON = Json.using(new JsonMapper()).writable("items.*.qty");
  private static final String PATCH =
      "[{\"op\":\"replace\",\"path\":\"/items/500/qty\",\"value\":7}]";

  private Order order;

  @Override
  void prepare() {
    order =
        new Order(
            "o", IntStream.range(0, 1_000).mapToObj(i -> new Item("s" + i, "n" + i, i)).toList());
    requireSame(order, apply(), applyZjsonpatch());
  }

  @Benchmark
  public Order apply() {
    return JSON.apply(order, PATCH);
  }

  @Benchmark
  public Order applyZjsonpatch() {
    try {
      JsonNode tree = JACKSON_2.valueToTree(order);
      JsonPatch.applyInPlace(JACKSON_2.readTree(PATCH), tree);
      return JACKSON_2.treeToValue(tree, Order.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

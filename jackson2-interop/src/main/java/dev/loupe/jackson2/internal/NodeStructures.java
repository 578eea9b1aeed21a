package dev.loupe.jackson2.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import dev.loupe.structure.Structure;
import dev.loupe.structure.StructureProvider;
import org.jspecify.annotations.Nullable;

/**
 * Opens Jackson trees. Inside an object or an array, a value node is read as the plain value that
 * it holds, so that the same functions work on a tree as on maps and lists.
 */
public final class NodeStructures implements StructureProvider {
  /** For {@link java.util.ServiceLoader}. */
  public NodeStructures() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    if (ObjectNode.class.isAssignableFrom(type)) {
      return new ObjectNodeStructure();
    } else if (ArrayNode.class.isAssignableFrom(type)) {
      return new ArrayNodeStructure();
    }
    return JsonNode.class.isAssignableFrom(type) ? new ValueNodeStructure(type) : null;
  }

  static JsonNode wrap(@Nullable Object value) {
    return new TreeBuilder().build(value);
  }

  /** Gives a container itself, and the plain value of any other node. */
  static @Nullable Object unwrap(JsonNode node) {
    return switch (node.getNodeType()) {
      case OBJECT, ARRAY -> node;
      case NULL, MISSING -> null;
      case BOOLEAN -> node.booleanValue();
      case NUMBER -> node.numberValue();
      case STRING, BINARY -> node.asText();
      case POJO -> ((POJONode) node).getPojo();
    };
  }
}

package dev.loupe.jackson2.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value node at the root or in a component, as an optional that a path looks through. It also
 * stands for the declared type {@link JsonNode}, which is how any plain value comes to fit it.
 */
record ValueNodeStructure(Class<?> type) implements Structure<JsonNode> {
  @Override
  public Kind kind() {
    return Kind.OPTIONAL;
  }

  @Override
  public Collection<?> values(JsonNode node) {
    return node.isMissingNode()
        ? List.of()
        : Collections.singletonList(NodeStructures.unwrap(node));
  }

  @Override
  public @Nullable Object get(JsonNode node, @Nullable Object key, Object absent) {
    return node.isMissingNode() ? absent : NodeStructures.unwrap(node);
  }

  @Override
  public JsonNode rebuild(JsonNode node, List<Change> changes) {
    return holding(changes);
  }

  @Override
  public @Nullable JsonNode create(List<Change> children) {
    JsonNode node = holding(children);
    return type.isInstance(node) ? node : null;
  }

  private static JsonNode holding(List<Change> changes) {
    return NodeStructures.wrap(changes.isEmpty() ? null : changes.get(changes.size() - 1).value());
  }
}

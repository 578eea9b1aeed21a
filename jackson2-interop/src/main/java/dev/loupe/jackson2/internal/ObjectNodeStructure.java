package dev.loupe.jackson2.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.loupe.internal.PathText;
import dev.loupe.internal.mapped.TextForms;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link ObjectNode} as a map. A change copies this one level. */
final class ObjectNodeStructure implements Structure<ObjectNode> {
  @Override
  public Kind kind() {
    return Kind.MAP;
  }

  @Override
  public Collection<?> keys(ObjectNode object) {
    // A view, since Loupe also calls this for the size alone.
    return new AbstractCollection<String>() {
      @Override
      public Iterator<String> iterator() {
        return object.fieldNames();
      }

      @Override
      public int size() {
        return object.size();
      }
    };
  }

  @Override
  public Class<?> keyType(ObjectNode object) {
    return String.class;
  }

  @Override
  public @Nullable Object get(ObjectNode object, @Nullable Object key, Object absent) {
    JsonNode child = TextForms.isText(key) ? object.get(PathText.textOf(key)) : null;
    return child == null ? absent : NodeStructures.unwrap(child);
  }

  @Override
  public ObjectNode rebuild(ObjectNode object, List<Change> changes) {
    ObjectNode copy = object.objectNode();
    copy.setAll(object);
    for (Change change : changes) {
      String name = TextForms.ofKey(change.key(), JsonNumbers.TEXT);
      if (change.action() == Change.Action.REMOVE) {
        copy.remove(name);
      } else {
        copy.set(name, NodeStructures.wrap(change.value()));
      }
    }
    return copy;
  }

  @Override
  public ObjectNode create(List<Change> children) {
    return rebuild(JsonNodeFactory.instance.objectNode(), children);
  }
}

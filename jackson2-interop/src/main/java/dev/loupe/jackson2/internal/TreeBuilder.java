package dev.loupe.jackson2.internal;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.loupe.Patch;
import dev.loupe.internal.Numbers;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.TypeName;
import dev.loupe.structure.Structure.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns a value into nodes. A node inside the value is shared. One builder serves one value. */
public final class TreeBuilder {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final Descent descent = new Descent();

  public JsonNode build(@Nullable Object value) {
    if (value instanceof JsonNode node) {
      return node.isMissingNode() ? NODES.nullNode() : node;
    }
    Layout layout = Layout.of(value);
    if (value == null) {
      return NODES.nullNode();
    } else if (layout == null) {
      return leaf(value);
    } else if (layout.kind == Kind.OPTIONAL) {
      return build(Layout.unwrapOrNull(value));
    }
    descent.enter(value);
    Children children = layout.children(value);
    JsonNode container = layout.isKeyed() ? NODES.objectNode() : NODES.arrayNode(children.size());
    for (int i = 0; i < children.size(); i++) {
      try {
        JsonNode child = build(children.value(i));
        if (container instanceof ArrayNode array) {
          array.add(child);
        } else if (((ObjectNode) container).replace(nameOf(children.key(i)), child) != null) {
          throw new Refusal(
              WRONG_TYPE, "two keys of the map have the same text. Remove or rename one of them.");
        }
      } catch (Refusal refusal) {
        throw refusal.inside(children.key(i));
      }
    }
    descent.leave();
    return container;
  }

  static boolean isText(@Nullable Object value) {
    return value instanceof String
        || value instanceof Enum<?>
        || value instanceof Character
        || value instanceof UUID
        || value instanceof URI
        || (value != null && value.getClass().getPackageName().equals("java.time"));
  }

  static String nameOf(@Nullable Object key) {
    if (key instanceof Boolean || Numbers.isStandard(key) || isText(key)) {
      return PathText.textOf(key);
    }
    throw new Refusal(
        UNSUPPORTED,
        "a key of the map is " + TypeName.of(key) + ", which has no text form. Use string keys.");
  }

  private JsonNode leaf(Object leaf) {
    if (isText(leaf)) {
      return NODES.textNode(PathText.textOf(leaf));
    } else if (leaf instanceof Patch patch) {
      return build(patch.toList());
    } else if (leaf instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    } else if (leaf instanceof Long number) {
      return NODES.numberNode(number);
    } else if (leaf instanceof Double number) {
      return NODES.numberNode(number);
    } else if (leaf instanceof Float number) {
      return NODES.numberNode(number);
    } else if (leaf instanceof BigDecimal number) {
      return DecimalNode.valueOf(number);
    } else if (leaf instanceof BigInteger number) {
      return NODES.numberNode(number);
    } else if (leaf instanceof Short number) {
      return NODES.numberNode(number);
    } else if (leaf instanceof Integer || leaf instanceof Byte) {
      return NODES.numberNode(((Number) leaf).intValue());
    }
    throw new Refusal(
        UNSUPPORTED,
        "found "
            + TypeName.of(leaf)
            + ", which has no JSON form. Make a node of it with your mapper's valueToTree.");
  }
}

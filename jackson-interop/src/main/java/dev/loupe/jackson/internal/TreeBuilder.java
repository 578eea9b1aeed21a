package dev.loupe.jackson.internal;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;

import dev.loupe.Patch;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.TypeName;
import dev.loupe.structure.Structure.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns a value into nodes. A node inside the value is shared. One builder serves one value. */
public class TreeBuilder {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final Descent descent = new Descent();

  public final JsonNode build(@Nullable Object value) {
    if (value instanceof JsonNode node) {
      return node.isMissingNode() ? NODES.nullNode() : node;
    }
    Layout layout = Layout.of(value);
    if (value == null) {
      return NODES.nullNode();
    } else if (layout == null || isWhole(layout)) {
      return whole(value);
    } else if (layout.kind == Kind.OPTIONAL) {
      return build(Layout.unwrapOrNull(value));
    }
    descent.enter(value);
    Children entries = layout.children(value);
    @Nullable Object[] children = entries.values();
    String[] names = layout.isKeyed() ? TextForms.ofKeys(entries.keys(), this::key) : null;
    JsonNode container = names == null ? NODES.arrayNode(children.length) : NODES.objectNode();
    for (int i = 0; i < children.length; i++) {
      try {
        if (names == null) {
          ((ArrayNode) container).add(build(children[i]));
        } else {
          ((ObjectNode) container).set(names[i], build(children[i]));
        }
      } catch (Refusal refusal) {
        throw refusal.inside(names == null ? i : names[i]);
      }
    }
    descent.leave();
    return container;
  }

  /** Whether a container goes to {@link #whole} as a leaf does. */
  protected boolean isWhole(Layout layout) {
    return false;
  }

  protected String key(@Nullable Object key) {
    return TextForms.ofKey(key);
  }

  protected JsonNode whole(Object leaf) {
    if (TextForms.isText(leaf)) {
      return NODES.stringNode(PathText.textOf(leaf));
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
      return NODES.numberNode(number);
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

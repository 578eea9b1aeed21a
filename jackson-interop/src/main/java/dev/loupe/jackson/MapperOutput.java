package dev.loupe.jackson;

import dev.loupe.internal.Numbers;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.TypeName;
import dev.loupe.jackson.internal.NumberText;
import dev.loupe.jackson.internal.TextForms;
import dev.loupe.jackson.internal.TreeBuilder;
import dev.loupe.structure.Structure.Kind;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The writing half of a mapper. It stands apart because a serializer is given a context, and no way
 * back to the mapper that called it.
 */
abstract class MapperOutput {
  abstract SerializationContext writing();

  abstract RecordForm formOf(Class<?> record);

  abstract JsonNode valueToTree(Object value);

  abstract JsonNode treeOf(TokenBuffer buffer);

  /** Gives JSON that the mapper is to read as a tree, with its numbers as they are. */
  JsonNode input(Object value) {
    return new Trees(/* keepsJson= */ true).build(value);
  }

  /** Gives what the mapper writes for a value. */
  JsonNode write(@Nullable Object value) {
    return new Trees(/* keepsJson= */ false).build(value);
  }

  JsonNode write(Object value, BeanPropertyWriter property) {
    SerializationContext context = writing();
    try (TokenBuffer buffer = context.bufferForValueConversion()) {
      ValueSerializer<Object> serializer =
          property.hasSerializer()
              ? property.getSerializer()
              : context.findPrimaryPropertySerializer(
                  property.getType().isPrimitive()
                      ? property.getType()
                      : context.constructSpecializedType(property.getType(), value.getClass()),
                  property);
      if (property.getTypeSerializer() == null) {
        serializer.serialize(value, buffer, context);
      } else {
        serializer.serializeWithType(value, buffer, context, property.getTypeSerializer());
      }
      return treeOf(buffer);
    } catch (JacksonException failure) {
      throw MapperErrors.explain(failure, "write " + TypeName.of(value));
    }
  }

  String writeKey(@Nullable Object key) {
    return key == null || key instanceof String
        ? TextForms.ofKey(key)
        : writeWhole(Map.of(key, true)).propertyNames().iterator().next();
  }

  private JsonNode writeWhole(Object value) {
    try {
      return valueToTree(value);
    } catch (JacksonException failure) {
      throw MapperErrors.explain(failure, "write " + TypeName.of(value));
    }
  }

  /** Hands over each element of a collection by itself, since erasure would drop its type id. */
  private final class Trees extends TreeBuilder {
    private final boolean keepsJson;

    Trees(boolean keepsJson) {
      this.keepsJson = keepsJson;
    }

    @Override
    protected boolean isWhole(Layout layout) {
      return layout.kind == Kind.RECORD
          || layout.type == byte[].class
          || layout.type == char[].class;
    }

    @Override
    protected String key(@Nullable Object key) {
      return writeKey(key);
    }

    @Override
    protected JsonNode whole(Object value) {
      if (!keepsJson || !(Values.isStringOrBoxed(value) || Numbers.isStandard(value))) {
        return writeWhole(value);
      } else if (value instanceof Double number && Double.isFinite(number)) {
        // Jackson makes a BigDecimal from a double's toString, which turns 0.0001 into 0.00010.
        BigDecimal written = new BigDecimal(NumberText.write(number));
        BigDecimal printed = BigDecimal.valueOf(number);
        boolean sameDigits = written.scale() == printed.scale() && written.compareTo(printed) == 0;
        return super.whole(sameDigits ? number : written);
      }
      return super.whole(value);
    }
  }
}

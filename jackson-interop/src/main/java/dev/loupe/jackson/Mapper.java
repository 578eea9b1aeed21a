package dev.loupe.jackson;

import dev.loupe.internal.Values;
import dev.loupe.internal.model.Declared;
import java.time.DateTimeException;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.util.TokenBuffer;

/**
 * The user's mapper, made strict. Values go in and out as trees, so its data format does not
 * matter, and its failures come out as refusals.
 */
final class Mapper extends MapperOutput {
  private final ObjectMapper mapper;
  private final ObjectReader reader;
  private final ObjectWriter writer;
  private final Map<Class<?>, RecordForm> forms = new ConcurrentHashMap<>();

  Mapper(ObjectMapper mapper) {
    this.mapper = mapper;
    this.reader =
        mapper
            .reader()
            .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .without(DeserializationFeature.UNWRAP_ROOT_VALUE)
            .without(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .withHandler(new ComputedProperties());
    this.writer = mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE);
  }

  @Override
  RecordForm formOf(Class<?> record) {
    try {
      return forms.computeIfAbsent(
          record,
          type ->
              new RecordForm(type, contextOf(reader.treeAsTokens(NullNode.instance)), writing()));
    } catch (JacksonException failure) {
      throw MapperErrors.explain(failure, "describe " + Values.nameOf(record));
    }
  }

  JavaType typeOf(Declared type) {
    if (type.raw.isArray()) {
      return mapper.getTypeFactory().constructArrayType(typeOf(type.element()));
    }
    JavaType[] arguments = type.arguments.stream().map(this::typeOf).toArray(JavaType[]::new);
    return type.hasArguments()
        ? mapper.getTypeFactory().constructParametricType(type.raw, arguments)
        : mapper.constructType(type.raw);
  }

  @Nullable Object read(JsonNode tree, JavaType type) {
    try {
      return reader.forType(type).readValue(tree);
    } catch (JacksonException | DateTimeException failure) {
      throw MapperErrors.unreadable(failure, tree, type, this);
    }
  }

  @Nullable Object read(JsonNode tree, SettableBeanProperty property) {
    try (JsonParser parser = reader.treeAsTokens(tree)) {
      parser.nextToken();
      return property.deserialize(parser, contextOf(parser));
    } catch (JacksonException | DateTimeException failure) {
      throw MapperErrors.unreadable(failure, tree, property.getType(), this);
    }
  }

  /** Jackson gives its serializers and type ids only to a context, which has no other source. */
  @Override
  SerializationContext writing() {
    return mapper._serializationContext();
  }

  @Override
  JsonNode valueToTree(Object value) {
    return writer.valueToTree(value);
  }

  @Override
  JsonNode treeOf(TokenBuffer buffer) {
    return reader.readTree(buffer.asParser());
  }

  private static DeserializationContext contextOf(JsonParser parser) {
    return ((DeserializationContextExt) parser.objectReadContext()).assignParser(parser);
  }

  /** Skips a property such as {@code isEmpty()}, which the mapper writes and cannot read back. */
  private final class ComputedProperties extends DeserializationProblemHandler {
    @Override
    public boolean handleUnknownProperty(
        DeserializationContext context,
        JsonParser parser,
        ValueDeserializer<?> deserializer,
        Object beanOrClass,
        String name) {
      Class<?> type = beanOrClass instanceof Class<?> known ? known : beanOrClass.getClass();
      for (Iterator<PropertyWriter> all = writing().findValueSerializer(type).properties();
          all.hasNext(); ) {
        if (all.next().getName().equals(name)) {
          parser.skipChildren();
          return true;
        }
      }
      return false;
    }
  }
}

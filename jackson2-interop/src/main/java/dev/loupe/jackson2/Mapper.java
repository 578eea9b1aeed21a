package dev.loupe.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.loupe.internal.Values;
import dev.loupe.internal.mapped.KnownFeatures;
import dev.loupe.internal.mapped.MapperWords;
import dev.loupe.jackson2.internal.TreeBuilder;
import java.io.IOException;
import java.lang.reflect.Member;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The user's mapper, made strict, and the slots that have been made for it. */
final class Mapper {
  /** Recursive types have only so many of these. */
  private record SlotKey(
      JavaType type,
      MapperSlot.Role role,
      @Nullable Member member,
      @Nullable JavaType owner,
      String name) {}

  final KnownFeatures features;
  final ObjectIds objectIds = new ObjectIds();

  private final ObjectMapper mapper;
  private final ObjectReader reader;
  private final Map<SlotKey, MapperSlot> slots = new ConcurrentHashMap<>();
  private final Map<Class<?>, MapperSlot> roots = new ConcurrentHashMap<>();

  Mapper(ObjectMapper mapper) {
    this.mapper = mapper;
    this.reader =
        mapper
            .reader()
            .without(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES)
            .without(DeserializationFeature.UNWRAP_ROOT_VALUE)
            .without(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
    this.features =
        new KnownFeatures(
            mapper.getSerializationConfig().getAnnotationIntrospector().allIntrospectors());
  }

  SerializerProvider writing() {
    return mapper.getSerializerProviderInstance();
  }

  /** A serializer may hand a value back to the mapper, through the buffer. */
  TokenBuffer buffer(SerializerProvider context) {
    return context.bufferForValueConversion(mapper);
  }

  @Nullable TypeSerializer typeIdsOf(JavaType type) {
    try {
      return writing().findTypeSerializer(type);
    } catch (IOException failure) {
      throw MapperErrors.explain(failure, "describe " + Values.nameOf(type.getRawClass()));
    }
  }

  /** Gives a context whose parser is at the first token of some JSON. */
  DeserializationContext reading(
      @Nullable Object json, Map<String, String> unknown, boolean refusesNull) throws IOException {
    ObjectReader noting = refusingNull(reader, refusesNull).withHandler(new UnknownNames(unknown));
    JsonParser parser = noting.treeAsTokens(new TreeBuilder().build(json));
    parser.nextToken();
    return ((DefaultDeserializationContext) mapper.getDeserializationContext())
        .createInstance(noting.getConfig(), parser, noting.getInjectableValues());
  }

  private static ObjectReader refusingNull(ObjectReader reader, boolean refuses) {
    DeserializationFeature feature = DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES;
    return refuses ? reader.with(feature) : reader.without(feature);
  }

  MapperSlot slot(JavaType type, MapperSlot.Role role, MapperSlot.@Nullable Holder holder) {
    SlotKey key =
        holder == null
            ? new SlotKey(type, role, null, null, "")
            : new SlotKey(type, role, holder.member(), holder.owner(), holder.name());
    return slots.computeIfAbsent(key, any -> new MapperSlot(this, type, role, holder));
  }

  MapperSlot declaredAs(Class<?> type) {
    return slot(writing().constructType(type), MapperSlot.Role.CONTENT, null);
  }

  MapperSlot rootFor(Class<?> type) {
    return roots.computeIfAbsent(type, known -> declaredAs(widest(known)));
  }

  /** At a root nothing is declared, so the widest supertype that is read the same way stands in. */
  private Class<?> widest(Class<?> type) {
    for (Class<?> general : List.of(JsonNode.class, Map.class, List.class, Set.class)) {
      if (general.isAssignableFrom(type)
          && (general == JsonNode.class || type.getTypeParameters().length > 0)) {
        return general;
      }
    }
    SerializerProvider context = writing();
    Class<?> base = type;
    Deque<JavaType> supertypes = new ArrayDeque<>(List.of(context.constructType(type)));
    while (!supertypes.isEmpty()) {
      JavaType next = supertypes.remove();
      if (!Values.isJdk(next.getRawClass()) && typeIdsOf(next) != null) {
        base = next.getRawClass();
        supertypes.addAll(next.getInterfaces());
        Optional.ofNullable(next.getSuperClass()).ifPresent(supertypes::add);
      }
    }
    return base;
  }

  /** Skips each name that is no property, and notes it unless the mapper itself writes it. */
  private final class UnknownNames extends DeserializationProblemHandler {
    private final Map<String, String> found;

    UnknownNames(Map<String, String> found) {
      this.found = found;
    }

    @Override
    public boolean handleUnknownProperty(
        DeserializationContext context,
        JsonParser parser,
        JsonDeserializer<?> deserializer,
        Object beanOrClass,
        String name)
        throws IOException {
      parser.skipChildren();
      Class<?> type = beanOrClass instanceof Class<?> known ? known : beanOrClass.getClass();
      if (!found.containsKey(name) && !writes(type, name)) {
        found.put(
            name,
            MapperWords.noSuchProperty(
                type, name, deserializer == null ? null : deserializer.getKnownPropertyNames()));
      }
      return true;
    }

    private boolean writes(Class<?> type, String name) {
      try {
        Iterator<PropertyWriter> all = writing().findValueSerializer(type).properties();
        while (all.hasNext()) {
          if (all.next().getName().equals(name)) {
            return true;
          }
        }
        return false;
      } catch (IOException typeThatIsOnlyRead) {
        return false;
      }
    }
  }
}

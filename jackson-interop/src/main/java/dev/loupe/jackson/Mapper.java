package dev.loupe.jackson;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.internal.mapped.KnownFeatures;
import dev.loupe.internal.mapped.MapperWords;
import dev.loupe.jackson.internal.TreeBuilder;
import java.lang.reflect.Member;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.SerializationContextExt;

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

  private final Supplier<SerializationContext> writing;
  private final @Nullable ObjectReader reader;
  private final Map<SlotKey, MapperSlot> slots = new ConcurrentHashMap<>();
  private final Map<Class<?>, MapperSlot> roots = new ConcurrentHashMap<>();

  /** Jackson gives its serializers and type ids only to a context, which has no other source. */
  Mapper(ObjectMapper mapper) {
    this(
        () -> newContext(mapper),
        mapper
            .reader()
            .without(DeserializationFeature.FAIL_ON_IGNORED_PROPERTIES)
            .without(DeserializationFeature.UNWRAP_ROOT_VALUE)
            .without(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE));
  }

  /** Without a reader it only writes, as a serializer must, which cannot get at its mapper. */
  Mapper(Supplier<SerializationContext> writing, @Nullable ObjectReader reader) {
    this.writing = writing;
    this.reader = reader;
    this.features = new KnownFeatures(writing.get().getAnnotationIntrospector().allIntrospectors());
  }

  /**
   * Some serializers ask the context about its generator, which it has only after a first write.
   */
  private static SerializationContext newContext(ObjectMapper mapper) {
    SerializationContextExt context = mapper._serializationContext();
    context.serializeValue(context.bufferForValueConversion(), null);
    return context;
  }

  SerializationContext writing() {
    return writing.get();
  }

  boolean reads() {
    return reader != null;
  }

  /** Gives a context whose parser is at the first token of some JSON. */
  DeserializationContext reading(
      @Nullable Object json, Map<String, String> unknown, boolean refusesNull) {
    JsonParser parser =
        refusingNull(requireNonNull(reader), refusesNull)
            .withHandler(new UnknownNames(unknown))
            .treeAsTokens(new TreeBuilder().build(json));
    parser.nextToken();
    return ((DeserializationContextExt) parser.objectReadContext()).assignParser(parser);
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
    SerializationContext context = writing();
    Class<?> base = type;
    Deque<JavaType> supertypes = new ArrayDeque<>(List.of(context.constructType(type)));
    while (!supertypes.isEmpty()) {
      JavaType next = supertypes.remove();
      if (!Values.isJdk(next.getRawClass()) && context.findTypeSerializer(next) != null) {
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
        ValueDeserializer<?> deserializer,
        Object beanOrClass,
        String name) {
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
      } catch (JacksonException typeThatIsOnlyRead) {
        return false;
      }
    }
  }
}

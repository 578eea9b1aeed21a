package dev.loupe.jackson;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.loupe.internal.Numbers;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Converter;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Answers a merge's or a patch's questions with the user's mapper. */
final class MapperConverter implements Converter {
  private final Mapper mapper;

  MapperConverter(Mapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public @Nullable Object convert(Object value, Declared type) {
    JsonNode given = mapper.input(value);
    Object read = mapper.read(given, mapper.typeOf(type));
    Losses.refuse(given, () -> mapper.write(read));
    return read;
  }

  @Override
  public @Nullable Object convertKey(String key, Declared type) {
    JavaType keyType = mapper.typeOf(type);
    JavaType mapType =
        mapper
            .writing()
            .getTypeFactory()
            .constructMapType(HashMap.class, keyType, mapper.typeOf(Declared.ANY));
    Object map = mapper.read(JsonNodeFactory.instance.objectNode().put(key, true), mapType);
    Object read =
        ((Map<?, ?>) requireNonNull(map))
            .keySet().stream().filter(Objects::nonNull).findFirst().orElse(null);
    Losses.refuse(mapper.input(key), () -> mapper.write(read));
    return read;
  }

  @Override
  public String componentFor(Class<?> record, String key) {
    return mapper.formOf(record).componentFor(key);
  }

  @Override
  public @Nullable Object convertComponent(Class<?> record, String component, Object value) {
    RecordForm form = mapper.formOf(record);
    SettableBeanProperty reader = form.ownReader(component);
    if (reader == null || !isJson(value)) {
      return value;
    }
    JsonNode given = mapper.input(value);
    Object read = mapper.read(given, reader);
    BeanPropertyWriter writer = form.ownWriter(component);
    Losses.refuse(
        given,
        () -> writer == null || read == null ? mapper.write(read) : mapper.write(read, writer));
    return read;
  }

  @Override
  public @Nullable Object sourceFor(Object record, Object source, Declared type) {
    TypeSerializer ids = mapper.formOf(record.getClass()).typeIds();
    if (ids == null) {
      return source;
    }
    Layout layout = requireNonNull(Layout.of(source));
    String own = ids.getTypeIdResolver().idFromValue(mapper.writing(), record);
    if (ids.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_OBJECT) {
      Object inner = layout.get(source, own);
      return layout.size(source) == 0
          ? source
          : layout.size(source) == 1 && Layout.kindOf(inner) == Kind.MAP
              ? inner
              : convert(source, baseOf(record, type));
    }
    Object given =
        ids.getPropertyName() == null ? ABSENT : layout.get(source, ids.getPropertyName());
    if (given == ABSENT) {
      return source;
    }
    return Objects.equals(given, own)
        ? layout.rebuild(source, List.of(Change.remove(ids.getPropertyName())))
        : convert(source, baseOf(record, type));
  }

  /** At the root nothing is declared, so the widest supertype that has type ids stands in. */
  private Declared baseOf(Object record, Declared type) {
    if (type != Declared.ANY) {
      return type;
    }
    SerializationContext context = mapper.writing();
    Class<?> base = record.getClass();
    Deque<JavaType> supertypes = new ArrayDeque<>(List.of(context.constructType(base)));
    while (!supertypes.isEmpty()) {
      JavaType next = supertypes.remove();
      if (context.findTypeSerializer(next) != null) {
        base = next.getRawClass();
        supertypes.addAll(next.getInterfaces());
        Optional.ofNullable(next.getSuperClass()).ifPresent(supertypes::add);
      }
    }
    return Declared.of(base);
  }

  /** Tells JSON from an object that a caller, or a patch's move, supplies ready-made. */
  private static boolean isJson(Object value) {
    return value instanceof Map<?, ?>
        || value instanceof List<?>
        || value instanceof JsonNode
        || Values.isStringOrBoxed(value)
        || Numbers.isStandard(value);
  }
}

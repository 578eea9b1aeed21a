package dev.loupe.jackson;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.PCollection;
import org.pcollections.PMap;
import org.pcollections.PVector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.StdConverter;

/**
 * Has Jackson read a JDK container, so that every feature and annotation applies, and copies it
 * into the declared persistent type.
 */
final class PersistentDeserializers implements Deserializers {
  @Override
  public @Nullable ValueDeserializer<?> findMapDeserializer(
      MapType type,
      DeserializationConfig config,
      BeanDescription.Supplier description,
      KeyDeserializer keys,
      TypeDeserializer valueTypes,
      ValueDeserializer<?> values) {
    TypeFactory types = config.getTypeFactory();
    return copying(
        type,
        config,
        types.constructMapType(LinkedHashMap.class, type.getKeyType(), type.getContentType()));
  }

  @Override
  public @Nullable ValueDeserializer<?> findCollectionDeserializer(
      CollectionType type,
      DeserializationConfig config,
      BeanDescription.Supplier description,
      TypeDeserializer elementTypes,
      ValueDeserializer<?> elements) {
    TypeFactory types = config.getTypeFactory();
    return copying(
        type,
        config,
        types.constructCollectionType(
            type.isTypeOrSubTypeOf(Set.class) ? LinkedHashSet.class : ArrayList.class,
            type.getContentType()));
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    boolean persistent =
        PMap.class.isAssignableFrom(type) || PCollection.class.isAssignableFrom(type);
    return persistent && requireNonNull(Layout.ofClass(type)).create(List.of()) != null;
  }

  private @Nullable ValueDeserializer<?> copying(
      JavaType type, DeserializationConfig config, JavaType mutable) {
    return hasDeserializerFor(config, type.getRawClass())
        ? new StdConvertingDeserializer<>(new Copying(type, mutable))
        : null;
  }

  private static final class Copying extends StdConverter<Object, Object> {
    private final JavaType persistent;
    private final JavaType mutable;

    Copying(JavaType persistent, JavaType mutable) {
      this.persistent = persistent;
      this.mutable = mutable;
    }

    @Override
    public Object convert(Object read) {
      Class<?> type = persistent.getRawClass();
      if (type == PMap.class) {
        return Persistent.map((Map<?, ?>) read);
      } else if (type.isAssignableFrom(PVector.class)) {
        return Persistent.vector((Collection<?>) read);
      }
      try {
        return requireNonNull(Fit.to(read, Declared.of(type)));
      } catch (Refusal refusal) {
        throw refusal.report("read a " + Values.nameOf(type));
      }
    }

    @Override
    public JavaType getInputType(TypeFactory types) {
      return mutable;
    }

    @Override
    public JavaType getOutputType(TypeFactory types) {
      return persistent;
    }
  }
}

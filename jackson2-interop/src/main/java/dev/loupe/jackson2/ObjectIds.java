package dev.loupe.jackson2;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import dev.loupe.internal.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the types that may hold objects with ids. Such an object is written once and then referred
 * to, so its JSON depends on all that was written before it, and no part can be written alone.
 */
final class ObjectIds {
  private final Map<JavaType, Boolean> known = new ConcurrentHashMap<>();

  boolean occurIn(JavaType type, SerializerProvider context) {
    return known.computeIfAbsent(type, root -> search(root, context, new HashSet<>()));
  }

  private static boolean search(JavaType type, SerializerProvider context, Set<Class<?>> seen) {
    List<JavaType> next = new ArrayList<>(type.getBindings().getTypeParameters());
    Optional.ofNullable(type.getContentType()).ifPresent(next::add);
    Class<?> raw = type.getRawClass();
    if (!Values.isJdk(raw) && !type.isContainerType() && seen.add(raw)) {
      SerializationConfig config = context.getConfig();
      AnnotationIntrospector annotations = context.getAnnotationIntrospector();
      try {
        JsonSerializer<Object> serializer = context.findValueSerializer(type);
        if (serializer.usesObjectId()) {
          return true;
        }
        for (Iterator<PropertyWriter> all = serializer.properties(); all.hasNext(); ) {
          PropertyWriter property = all.next();
          if (property.getMember() != null
              && annotations.findObjectIdInfo(property.getMember()) != null) {
            return true;
          }
          Optional.ofNullable(property.getType()).ifPresent(next::add);
        }
        for (NamedType subtype :
            config
                .getSubtypeResolver()
                .collectAndResolveSubtypesByClass(
                    config, config.introspectClassAnnotations(type).getClassInfo())) {
          next.add(context.constructType(subtype.getType()));
        }
      } catch (IOException neverWritten) {
        // A value of this type fails when it is written, which says more than a failure here.
      }
    }
    return next.stream()
        .anyMatch(
            inner ->
                !inner.equals(type) && !isSelfReference(inner) && search(inner, context, seen));
  }

  private static boolean isSelfReference(JavaType type) {
    return type instanceof com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
  }
}

package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.NOT_ALLOWED;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Field;
import dev.loupe.internal.model.Layout;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.bean.BeanSerializerBase;

/** How a mapper names, hides and formats the components of one record-like class. */
final class RecordForm {
  private final Layout layout;
  private final Map<String, String> componentsByName = new HashMap<>();
  private final Set<String> unreadable = new HashSet<>();
  private final Map<String, SettableBeanProperty> ownReaders = new HashMap<>();
  private final Map<String, BeanPropertyWriter> writers = new HashMap<>();

  /** False where a custom serializer or {@code @JsonValue} writes the class as a whole. */
  private final boolean writtenByProperty;

  private final @Nullable TypeSerializer typeIds;

  RecordForm(Class<?> record, DeserializationContext reading, SerializationContext writing) {
    this(record, writing);
    addReaders(reading.constructType(record), reading);
  }

  /** Makes a form that knows only how the class is written. */
  RecordForm(Class<?> record, SerializationContext writing) {
    this.layout = requireNonNull(Layout.ofClass(record));
    JavaType type = writing.constructType(record);
    ValueSerializer<Object> serializer = writing.findValueSerializer(type);
    this.typeIds = writing.findTypeSerializer(type);
    this.writtenByProperty = serializer instanceof BeanSerializerBase;
    for (Iterator<PropertyWriter> all = serializer.properties(); all.hasNext(); ) {
      if (all.next() instanceof BeanPropertyWriter writer) {
        addWriter(writer);
      }
    }
  }

  /** Gives how the class is told from its siblings, or null if it is not polymorphic. */
  @Nullable TypeSerializer typeIds() {
    return typeIds;
  }

  /** Gives the component that a property names, and refuses one that the mapper does not read. */
  String componentFor(String property) {
    String component = componentsByName.getOrDefault(property, property);
    if (unreadable.contains(property) || isUnreadable(component)) {
      throw new Refusal(
          NOT_ALLOWED,
          "the mapper does not read \""
              + property
              + "\" of "
              + Values.nameOf(layout.type)
              + ", which is ignored or read-only. Leave it out.");
    }
    return component;
  }

  /** Gives the property that a component is written as, or null if it is not written. */
  @Nullable String propertyFor(String component) {
    BeanPropertyWriter writer = writers.get(component);
    return writer != null ? writer.getName() : writtenByProperty ? null : component;
  }

  /** Gives the reader of a component whose annotations give it a form of its own. */
  @Nullable SettableBeanProperty ownReader(String component) {
    return ownReaders.get(component);
  }

  /** Gives the writer of a component whose annotations give it a form of its own. */
  @Nullable BeanPropertyWriter ownWriter(String component) {
    BeanPropertyWriter writer = writers.get(component);
    return writer != null && hasOwnForm(writer.getMember()) ? writer : null;
  }

  private boolean isUnreadable(String component) {
    String written = propertyFor(component);
    boolean readUnderAnotherName = written == null && componentsByName.containsValue(component);
    return written == null
        ? !readUnderAnotherName && layout.field(component) != null
        : unreadable.contains(written);
  }

  private void addWriter(BeanPropertyWriter writer) {
    String member = writer.getMember().getName();
    for (Field field : layout.fields()) {
      if (field.accessor.equals(member) || field.name.equals(member)) {
        writers.put(field.name, writer);
        componentsByName.put(writer.getName(), field.name);
      }
    }
  }

  private void addReaders(JavaType type, DeserializationContext reading) {
    DeserializationConfig config = reading.getConfig();
    AnnotatedClass annotated = reading.introspectClassAnnotations(type);
    BeanDescription description = reading.introspectBeanDescription(type, annotated);
    List<BeanPropertyDefinition> properties = description.findProperties();
    unreadable.addAll(description.getIgnoredPropertyNames());
    JsonIgnoreProperties.Value ignored = config.getDefaultPropertyIgnorals(layout.type, annotated);
    if (ignored != null) {
      unreadable.addAll(ignored.findIgnoredForDeserialization());
    }
    for (BeanPropertyDefinition property : properties) {
      String component = property.getInternalName();
      if (layout.field(component) == null
          || !property.couldDeserialize()
          || unreadable.contains(property.getName())) {
        continue;
      }
      componentsByName.put(property.getName(), component);
      for (PropertyName alias : property.findAliases()) {
        componentsByName.putIfAbsent(alias.getSimpleName(), component);
      }
      if (hasOwnForm(property.getPrimaryMember())
          && reading.findContextualValueDeserializer(type, null)
              instanceof BeanDeserializerBase bean) {
        ownReaders.put(component, bean.findProperty(property.getFullName()));
      }
    }
  }

  private static boolean hasOwnForm(AnnotatedMember member) {
    return member.hasAnnotation(JsonFormat.class)
        || member.hasAnnotation(JsonSerialize.class)
        || member.hasAnnotation(JsonDeserialize.class)
        || member.hasAnnotation(JsonTypeInfo.class);
  }
}

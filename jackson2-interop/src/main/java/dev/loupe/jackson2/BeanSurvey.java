package dev.loupe.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedConstructor;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedWithParams;
import com.fasterxml.jackson.databind.introspect.AnnotationMap;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import dev.loupe.internal.mapped.BeanFacts;
import dev.loupe.internal.mapped.KnownFeatures;
import dev.loupe.internal.mapped.KnownFeatures.Reach;
import dev.loupe.internal.mapped.Slot;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Asks a mapper how it writes and reads one class in one place. */
final class BeanSurvey {
  private final Mapper mapper;
  private final MapperSlot slot;
  private final SerializerProvider writing;
  private final JavaType type;
  private final JsonSerializer<Object> serializer;

  private final Map<String, BeanPropertyWriter> writers = new LinkedHashMap<>();
  private final Map<String, SettableBeanProperty> readers = new LinkedHashMap<>();
  private final Map<String, BeanPropertyDefinition> definitions = new LinkedHashMap<>();
  private final Set<String> ignored = new HashSet<>();
  private boolean standard;
  private boolean hasDeserializer;
  private boolean customCreator;
  private boolean takesAnyName;
  private boolean skipsUnknown;

  BeanSurvey(Mapper mapper, MapperSlot slot, Class<?> actual) throws IOException {
    this.mapper = mapper;
    this.slot = slot;
    this.writing = mapper.writing();
    this.type = slot.specialized(actual, writing);
    this.serializer = slot.serializer(actual, writing);
    this.standard =
        KnownFeatures.isBeanCode(serializer)
            && !slot.hasOwnForm()
            && !mapper.objectIds.occurIn(type, writing);
  }

  static boolean writesNullsAsNull(SerializerProvider context) {
    return KnownFeatures.isJacksons(context.getDefaultNullValueSerializer().getClass());
  }

  BeanFacts facts() throws IOException {
    for (Iterator<PropertyWriter> all = serializer.properties(); all.hasNext(); ) {
      if (all.next() instanceof BeanPropertyWriter writer && writer.getMember() != null) {
        writers.put(writer.getName(), writer);
      }
    }
    surveyReading(mapper.reading(null, new HashMap<>(), true));
    Set<String> names = new LinkedHashSet<>(writers.keySet());
    names.addAll(readers.keySet());
    definitions.forEach(
        (name, definition) -> {
          if (!hasDeserializer && definition.couldDeserialize()) {
            names.add(name);
          }
        });
    return new BeanFacts(
        names.stream().map(this::property).toList(),
        serializer instanceof BeanSerializerBase,
        standard,
        writesSeparately(),
        writing.getActiveView() != null,
        customCreator,
        takesAnyName,
        skipsUnknown,
        ignored);
  }

  private void surveyReading(DeserializationContext reading) {
    DeserializationConfig config = reading.getConfig();
    BeanDescription description = config.introspect(type);
    AnnotatedClass annotated = description.getClassInfo();
    description.findProperties().forEach(one -> definitions.put(one.getName(), one));
    ignored.addAll(description.getIgnoredPropertyNames());
    takesAnyName = description.findAnySetterAccessor() != null;
    try {
      addReaders(reading.findContextualValueDeserializer(type, slot.readIn), reading);
    } catch (IOException cannotBeReadWhole) {
      // Its components can still be read one by one.
    }

    ignore(config.getDefaultPropertyIgnorals(type.getRawClass(), annotated));
    includeOnly(config.getDefaultPropertyInclusions(type.getRawClass(), annotated));
    AnnotatedMember holder = slot.readIn == null ? null : slot.readIn.getMember();
    if (holder != null) {
      ignore(config.getAnnotationIntrospector().findPropertyIgnoralByName(config, holder));
      includeOnly(config.getAnnotationIntrospector().findPropertyInclusionByName(config, holder));
    }
    // A field that the mapper could not see anyway is not among the names that it reports.
    for (AnnotatedField field : annotated.fields()) {
      if (config.getAnnotationIntrospector().hasIgnoreMarker(field)
          && !definitions.containsKey(field.getName())) {
        ignored.add(field.getName());
      }
    }
    Class<?> view = reading.getActiveView();
    readers.forEach(
        (name, reader) -> {
          if (reader.isIgnorable()
              || reader.isInjectionOnly()
              || (view != null && !reader.visibleInView(view))) {
            ignored.add(name);
          }
        });
  }

  private void addReaders(JsonDeserializer<?> deserializer, DeserializationContext reading)
      throws IOException {
    if (!(deserializer instanceof BeanDeserializerBase bean)) {
      standard &= type.isAbstract();
      return;
    }
    standard &= KnownFeatures.isBeanCode(bean);
    ValueInstantiator creator = bean.getValueInstantiator();
    if (creator.canCreateUsingDelegate()) {
      // Immutables reads a bean of its own, and makes the value from that.
      JavaType delegate = creator.getDelegateType(reading.getConfig());
      customCreator = true;
      if (!(reading.findContextualValueDeserializer(delegate, slot.readIn)
          instanceof BeanDeserializerBase inner)) {
        standard = false;
        return;
      }
      inner.properties().forEachRemaining(reader -> readers.put(reader.getName(), reader));
    } else {
      bean.properties().forEachRemaining(reader -> readers.put(reader.getName(), reader));
      bean.creatorProperties()
          .forEachRemaining(reader -> readers.putIfAbsent(reader.getName(), reader));
      customCreator = type.isRecordType() && !isCanonical(creator.getWithArgsCreator());
    }
    hasDeserializer = creator.canInstantiate();
    if (!hasDeserializer) {
      readers.clear();
    }
  }

  private boolean isCanonical(@Nullable AnnotatedWithParams creator) {
    return creator instanceof AnnotatedConstructor constructor
        && Arrays.equals(
            constructor.getAnnotated().getParameterTypes(),
            Stream.of(type.getRawClass().getRecordComponents())
                .map(one -> one.getType())
                .toArray());
  }

  private void ignore(JsonIgnoreProperties.@Nullable Value ignorals) {
    if (ignorals != null) {
      ignored.addAll(ignorals.findIgnoredForDeserialization());
      skipsUnknown |= ignorals.getIgnoreUnknown();
    }
  }

  private void includeOnly(JsonIncludeProperties.@Nullable Value inclusions) {
    if (inclusions != null && inclusions.getIncluded() != null) {
      definitions.keySet().stream()
          .filter(name -> !inclusions.getIncluded().contains(name))
          .forEach(ignored::add);
    }
  }

  private BeanFacts.Property property(String name) {
    BeanPropertyWriter writer = writers.get(name);
    SettableBeanProperty reader = readers.get(name);
    BeanPropertyDefinition definition = definitions.get(name);
    List<AnnotatedMember> members = new ArrayList<>();
    Optional.ofNullable(writer).map(BeanProperty::getMember).ifPresent(members::add);
    Optional.ofNullable(reader).map(BeanProperty::getMember).ifPresent(members::add);
    Optional.ofNullable(definition).map(one -> one.getPrimaryMember()).ifPresent(members::add);
    Reach reach = mapper.features.reachOf(members.stream().flatMap(BeanSurvey::annotationsOf));
    boolean separate =
        reach != Reach.OWNER
            && (writer == null || (KnownFeatures.isPropertyCode(writer) && !hasExternalId(writer)))
            && (reader == null || KnownFeatures.isPropertyCode(reader));
    List<String> javaNames = new ArrayList<>();
    members.forEach(member -> javaNames.add(member.getName()));
    Optional.ofNullable(definition).map(one -> one.getInternalName()).ifPresent(javaNames::add);
    JavaType declared =
        writer != null
            ? writer.getType()
            : reader != null ? reader.getType() : requireNonNull(definition).getPrimaryType();
    boolean readByDeclared =
        !hasDeserializer && definition != null && definition.couldDeserialize();
    // A component that is not a member of its own can be reached only by its declared type.
    MapperSlot.Holder holder =
        members.isEmpty()
            ? null
            : new MapperSlot.Holder(
                type,
                writer != null || definition == null
                    ? members.get(0).getMember()
                    : definition.getPrimaryMember().getMember(),
                name,
                writer,
                reader,
                separate ? reach : Reach.PARTS);
    MapperSlot.Role role = separate ? MapperSlot.Role.PROPERTY : MapperSlot.Role.CONTENT;
    return new BeanFacts.Property(
        name,
        reader == null ? List.of() : aliasesOf(reader),
        javaNames,
        writer == null ? null : writer.getMember().getName(),
        writer == null || isAlwaysWritten(writer, reach)
            ? any -> true
            : owner -> PresenceProbe.isWritten(writer, owner, mapper.writing()),
        reader != null
            ? reader.getType().getRawClass()
            : readByDeclared ? declared.getRawClass() : null,
        reader != null && reader.isRequired(),
        separate,
        () -> mapper.slot(declared, role, holder));
  }

  private List<String> aliasesOf(SettableBeanProperty reader) {
    return reader.findAliases(writing.getConfig()).stream()
        .map(PropertyName::getSimpleName)
        .toList();
  }

  private static Stream<Annotation> annotationsOf(AnnotatedMember member) {
    AnnotationMap all = member.getAllAnnotations();
    return all == null
        ? Stream.empty()
        : StreamSupport.stream(all.annotations().spliterator(), false);
  }

  private static boolean hasExternalId(BeanPropertyWriter writer) {
    return writer.getTypeSerializer() != null
        && writer.getTypeSerializer().getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY;
  }

  private boolean writesSeparately() {
    return slot.reach.isAtMost(Reach.PRESENCE)
        && writing.getActiveView() == null
        && writesNullsAsNull(writing)
        && mapper.features.isPlainBean(type.getRawClass(), writing.getConfig()::findMixInClassFor)
        && writers.values().stream()
            .allMatch(
                writer ->
                    mapper
                        .features
                        .reachOf(annotationsOf(writer.getMember()))
                        .isAtMost(Reach.PARTS));
  }

  /** Spares the question to the writer where no rule could leave the property out. */
  @SuppressWarnings("deprecation") // While the feature exists, it leaves properties out.
  private boolean isAlwaysWritten(BeanPropertyWriter writer, Reach reach) {
    SerializationConfig config = writing.getConfig();
    JsonInclude.Value inclusion =
        config.getDefaultInclusion(type.getRawClass(), writer.getType().getRawClass());
    return reach == Reach.NAME
        && !writer.willSuppressNulls()
        && Slot.Shown.by(inclusion.getValueInclusion()) == Slot.Shown.ALL
        && writing.isEnabled(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS)
        && mapper.features.isPlainClass(type.getRawClass(), config::findMixInClassFor);
  }
}

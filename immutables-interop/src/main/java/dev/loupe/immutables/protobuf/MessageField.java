package dev.loupe.immutables.protobuf;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.ProtocolStringList;
import dev.loupe.internal.Refusal;
import dev.loupe.structure.Component;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One field of a generated message, as a value, a list or a map of its Java type. */
final class MessageField implements Part {
  /** A list or a map with its type arguments, which an accessor's signature may have lost. */
  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }
  }

  final FieldDescriptor descriptor;
  private final Message blank;
  private final FieldAccessor accessor;
  private final @Nullable EnumValues enums;

  /** Whether it is a string that need not be UTF-8. See {@link RawText}. */
  private final boolean takesAnyBytes;

  MessageField(Message blank, FieldDescriptor descriptor, FieldAccessor accessor) {
    this.blank = blank;
    this.descriptor = descriptor;
    this.accessor = accessor;
    this.takesAnyBytes =
        descriptor.getType() == FieldDescriptor.Type.STRING && !descriptor.needsUtf8Check();
    this.enums =
        accessor.element().isEnum()
            ? new EnumValues(accessor.element(), descriptor.isMapField() ? value() : descriptor)
            : null;
  }

  @Override
  public Component component() {
    Type type = enums == null ? accessor.element() : enums.type();
    if (descriptor.isMapField()) {
      type = new Generic(Map.class, List.of(key().getDefaultValue().getClass(), type));
    } else if (descriptor.isRepeated()) {
      type = new Generic(List.class, List.of(type));
    }
    return new Component(descriptor.getName(), accessor.name(), type);
  }

  @Override
  public Object read(Message message) {
    if (descriptor.hasPresence() && !message.hasField(descriptor)) {
      return ABSENT;
    }
    Object value = enums == null ? accessor.read(message) : readEnums(message, enums);
    if (takesAnyBytes && RawText.mayBeLossy(value)) {
      return RawText.read(message, descriptor);
    }
    // An accessor makes a new view of a map at each call, even of an empty one.
    return value instanceof Map<?, ?> map && map.isEmpty() ? Map.of() : value;
  }

  @Override
  public void write(Message.Builder builder, Object value, Object old) {
    if (descriptor.isMapField()) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        builder.addRepeatedField(
            descriptor,
            builder
                .newBuilderForField(descriptor)
                .setField(key(), present(entry.getKey()))
                .setField(value(), stored(entry.getValue()))
                .buildPartial());
      }
      return;
    }
    Collection<?> elements = elements(value);
    requireWholeText(old, elements);
    boolean wroteBytes = false;
    for (Object element : elements) {
      ByteString bytes = takesAnyBytes ? RawText.escapedBytes(element) : null;
      if (bytes != null) {
        RawText.write(builder, descriptor, bytes);
        wroteBytes = true;
      } else if (descriptor.isRepeated()) {
        builder.addRepeatedField(descriptor, stored(element));
      } else {
        builder.setField(descriptor, stored(element));
      }
    }
    // A message that is optimized for code size parses its repeated strings as text.
    if (wroteBytes
        && !List.copyOf(elements(read(builder.buildPartial()))).equals(List.copyOf(elements))) {
      throw notUtf8();
    }
  }

  @Override
  public void clear(Message.Builder builder) {
    builder.clearField(descriptor);
  }

  /** Gives what the accessor returns when the field holds {@code child}. */
  Object asAccessorReads(Object child) {
    if (child == ABSENT) {
      return accessor.read(blank);
    }
    boolean differs =
        enums != null
            ? !(child instanceof Enum<?>)
            : child instanceof List<?>
                ? accessor.element() == String.class && !(child instanceof ProtocolStringList)
                : takesAnyBytes && RawText.escapedBytes(child) != null;
    if (!differs) {
      return child;
    }
    Message.Builder holder = blank.newBuilderForType();
    write(holder, child, ABSENT);
    return accessor.read(holder.buildPartial());
  }

  private Object readEnums(Message message, EnumValues values) {
    Object stored = message.getField(descriptor);
    if (!(stored instanceof List<?> list)) {
      return values.toJava(stored);
    } else if (!descriptor.isMapField()) {
      return list.isEmpty() ? List.of() : list.stream().map(values::toJava).toList();
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Object element : list) {
      Message entry = (Message) element;
      map.put(entry.getField(key()), values.toJava(entry.getField(value())));
    }
    return Collections.unmodifiableMap(map);
  }

  private Object stored(@Nullable Object value) {
    return enums == null ? present(value) : enums.toStored(present(value));
  }

  private static Object present(@Nullable Object value) {
    if (value == null) {
      throw new Refusal(
          WRONG_TYPE, "a protobuf list or map cannot hold null. Give a value, or delete.");
    }
    return value;
  }

  private Collection<?> elements(Object value) {
    return descriptor.isRepeated() ? RawText.elements((List<?>) value) : List.of(value);
  }

  /** A list that was copied from the accessor's has lost the bytes that are no UTF-8. */
  private static void requireWholeText(Object old, Collection<?> elements) {
    if (old instanceof ProtocolStringList strings
        && elements.stream().anyMatch(RawText::mayBeLossy)) {
      Set<Object> spoilt = new HashSet<>(strings);
      spoilt.removeAll(new HashSet<>(RawText.elements(strings)));
      if (elements.stream().anyMatch(spoilt::contains)) {
        throw notUtf8();
      }
    }
  }

  private static Refusal notUtf8() {
    return new Refusal(
        UNSUPPORTED,
        "an element is not UTF-8, so a copy of the list would change it. Replace that one too.");
  }

  private FieldDescriptor key() {
    return descriptor.getMessageType().findFieldByNumber(1);
  }

  private FieldDescriptor value() {
    return descriptor.getMessageType().findFieldByNumber(2);
  }
}

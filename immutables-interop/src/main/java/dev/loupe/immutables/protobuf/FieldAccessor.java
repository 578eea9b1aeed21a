package dev.loupe.immutables.protobuf;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.ProtocolMessageEnum;
import dev.loupe.internal.Handles;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The generated method that reads a field. A descriptor does not name it, and protoc changes a name
 * that would clash. So a like name only makes a method a candidate. The proof is that it returns a
 * sample from a message in which that field alone is set.
 *
 * @param element the Java class of the field's value, of its elements, or of its map's values
 */
record FieldAccessor(String name, MethodHandle handle, Class<?> element) {
  /** A number that no size, count or default is likely to be. */
  private static final int SAMPLE = 0x5A17;

  /** Lists a class's getters under their names in lower case, without underscores. */
  static Map<String, List<Method>> candidates(Class<?> type) {
    Map<String, List<Method>> found = new HashMap<>();
    Stream.of(type.getDeclaredMethods())
        .filter(m -> Modifier.isPublic(m.getModifiers()) && !Modifier.isStatic(m.getModifiers()))
        .filter(m -> m.getParameterCount() == 0 && !m.isBridge())
        .sorted(Comparator.comparing(Method::getName))
        .forEach(m -> found.computeIfAbsent(folded(m.getName()), k -> new ArrayList<>()).add(m));
    return found;
  }

  static FieldAccessor find(
      Message blank, FieldDescriptor field, Map<String, List<Method>> candidates) {
    Message.Builder builder = blank.newBuilderForType();
    Object sample;
    if (field.isMapField()) {
      Message.Builder entry = builder.newBuilderForField(field);
      FieldDescriptor value = field.getMessageType().findFieldByNumber(2);
      sample = sample(entry, value);
      builder.addRepeatedField(field, entry.setField(value, sample).buildPartial());
    } else {
      sample = sample(builder, field);
      builder.setField(field, field.isRepeated() ? List.of(sample) : sample);
    }
    Message probe = builder.buildPartial();
    String stem = "get" + folded(field.getName());
    String suffix = field.isMapField() ? "map" : field.isRepeated() ? "list" : "";
    for (String name : List.of(stem + suffix, stem + field.getNumber() + suffix)) {
      for (Method method : candidates.getOrDefault(name, List.of())) {
        MethodHandle handle =
            Handles.of(method).asType(MethodType.methodType(Object.class, Message.class));
        Object found = only(call(handle, probe), field);
        if (found != null && isSample(found, sample)) {
          Class<?> element = found instanceof ByteString ? ByteString.class : Values.classOf(found);
          return new FieldAccessor(method.getName(), handle, element);
        }
      }
    }
    throw new Refusal(
        UNSUPPORTED,
        "No accessor reads its protobuf field \""
            + field.getName()
            + "\". Keep the names of generated members.");
  }

  Object read(Message message) {
    return call(handle, message);
  }

  private static Object call(MethodHandle handle, Message message) {
    try {
      return (Object) handle.invokeExact(message);
    } catch (Throwable e) {
      throw Handles.rethrow(e);
    }
  }

  private static String folded(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static Object sample(Message.Builder owner, FieldDescriptor field) {
    return switch (field.getJavaType()) {
      case INT -> Integer.valueOf(SAMPLE);
      case LONG -> Long.valueOf(SAMPLE);
      case FLOAT -> Float.valueOf(SAMPLE);
      case DOUBLE -> Double.valueOf(SAMPLE);
      case BOOLEAN -> !field.getDefaultValue().equals(true);
      case STRING -> "sample " + SAMPLE;
      case BYTE_STRING -> ByteString.copyFromUtf8("sample " + SAMPLE);
      case MESSAGE -> owner.newBuilderForField(field).buildPartial();
      case ENUM -> {
        List<EnumValueDescriptor> values = field.getEnumType().getValues();
        int usual = field.getDefaultValue() instanceof EnumValueDescriptor v ? v.getNumber() : 0;
        yield values.stream().filter(v -> v.getNumber() != usual).findFirst().orElse(values.get(0));
      }
    };
  }

  /** Gives the one value in what an accessor returned, or null if it has another shape. */
  private static @Nullable Object only(Object returned, FieldDescriptor field) {
    if (!field.isRepeated()) {
      return returned;
    }
    Object all = returned instanceof Map<?, ?> map ? map.values() : returned;
    return all instanceof Collection<?> values && values.size() == 1
        ? values.iterator().next()
        : null;
  }

  /** An empty message equals the default that every unset field gives, so it must be the same. */
  private static boolean isSample(Object found, Object sample) {
    if (sample instanceof EnumValueDescriptor value) {
      return found instanceof ProtocolMessageEnum constant
          && constant.getDescriptorForType().equals(value.getType())
          && constant.getNumber() == value.getNumber();
    }
    return sample instanceof Message ? found == sample : sample.equals(found);
  }
}

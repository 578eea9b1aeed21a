package dev.loupe.immutables.protobuf;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.loupe.internal.Refusal;
import dev.loupe.structure.Component;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The extensions that are set, as one leaf. It has no JSON form, since only the application's
 * registry could read them back.
 */
final class Extensions implements Part {
  /** No field can have this name. */
  private static final String NAME = "@extensions";

  /** Not a record, which Loupe would open. */
  static final class ProtobufExtensions {
    private final Map<FieldDescriptor, Object> values;

    ProtobufExtensions(Map<FieldDescriptor, Object> values) {
      this.values = values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ProtobufExtensions that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
      return values.hashCode();
    }
  }

  @Override
  public Component component() {
    return new Component(NAME, NAME, ProtobufExtensions.class);
  }

  @Override
  public Object read(Message message) {
    Map<FieldDescriptor, Object> values = among(message.getAllFields());
    return values.isEmpty() ? ABSENT : new ProtobufExtensions(values);
  }

  @Override
  public void write(Message.Builder builder, Object value, Object old) {
    Map<FieldDescriptor, Object> values = ((ProtobufExtensions) value).values;
    if (!values
        .keySet()
        .iterator()
        .next()
        .getContainingType()
        .equals(builder.getDescriptorForType())) {
      throw new Refusal(WRONG_TYPE, "they extend another message. Give this one's extensions.");
    }
    values.forEach(builder::setField);
  }

  @Override
  public void clear(Message.Builder builder) {
    among(builder.getAllFields()).keySet().forEach(builder::clearField);
  }

  private static Map<FieldDescriptor, Object> among(Map<FieldDescriptor, Object> fields) {
    Map<FieldDescriptor, Object> extensions = new LinkedHashMap<>(fields);
    extensions.keySet().removeIf(field -> !field.isExtension());
    return extensions;
  }
}

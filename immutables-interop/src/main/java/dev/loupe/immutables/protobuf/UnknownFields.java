package dev.loupe.immutables.protobuf;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.UnknownFieldSet;
import dev.loupe.internal.Refusal;
import dev.loupe.structure.Component;

/**
 * The fields that a newer writer knew, as their bytes. Being a component, they count in a
 * comparison and travel in a patch.
 */
final class UnknownFields implements Part {
  /** No field can have this name. */
  private static final String NAME = "@unknown";

  @Override
  public Component component() {
    return new Component(NAME, NAME, ByteString.class);
  }

  @Override
  public Object read(Message message) {
    UnknownFieldSet unknown = message.getUnknownFields();
    return unknown.getSerializedSize() == 0 ? ABSENT : unknown.toByteString();
  }

  @Override
  public void write(Message.Builder builder, Object value, Object old) {
    try {
      builder.setUnknownFields(UnknownFieldSet.parseFrom((ByteString) value));
    } catch (InvalidProtocolBufferException malformed) {
      throw new Refusal(
          WRONG_TYPE, "the bytes are no protobuf fields. Give those of an UnknownFieldSet.");
    }
  }

  @Override
  public void clear(Message.Builder builder) {
    builder.setUnknownFields(UnknownFieldSet.getDefaultInstance());
  }
}

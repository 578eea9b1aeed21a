package dev.loupe.immutables.protobuf;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.library.OptionalType;
import dev.loupe.internal.model.LastResortProvider;
import dev.loupe.internal.model.LeafText;
import dev.loupe.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Opens generated messages. It links to protobuf only once it has met one of its classes. */
public final class ProtobufProvider implements LastResortProvider, LeafText.Provider {
  private final OptionalType messages = new OptionalType("com.google.protobuf.Message");
  private final OptionalType bytes = new OptionalType("com.google.protobuf.ByteString");
  private final OptionalType lists = new OptionalType("com.google.protobuf.Internal$ProtobufList");
  private final OptionalType strings = new OptionalType("com.google.protobuf.ProtocolStringList");

  /** For {@link java.util.ServiceLoader}. */
  public ProtobufProvider() {}

  @Override
  public @Nullable Structure<?> structureOf(Class<?> type) {
    if (lists.covers(type) || strings.covers(type)) {
      return RepeatedStructure.of(strings.covers(type));
    }
    try {
      return messages.covers(type) ? MessageStructure.of(type) : null;
    } catch (Refusal closed) {
      return null; // It is still a good leaf, and a write inside it is told the obstacle.
    }
  }

  @Override
  public @Nullable String obstacle(Class<?> type) {
    if (type == Extensions.ProtobufExtensions.class) {
      return "A message's extensions are one value. Change them with its builder.";
    }
    try {
      Structure<?> unused = messages.covers(type) ? MessageStructure.of(type) : null;
      return null;
    } catch (Refusal closed) {
      return closed.getMessage();
    }
  }

  @Override
  public boolean hasText(Class<?> type) {
    return bytes.covers(type);
  }

  @Override
  public String textOf(Object leaf) {
    return Base64Bytes.textOf(leaf);
  }

  @Override
  public Object parse(String text) {
    return Base64Bytes.parse(text);
  }
}

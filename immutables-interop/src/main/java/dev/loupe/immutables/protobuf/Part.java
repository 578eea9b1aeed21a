package dev.loupe.immutables.protobuf;

import com.google.protobuf.Message;
import dev.loupe.structure.Component;

/** One component of a message: a field, or something that it carries beside its fields. */
interface Part {
  Component component();

  /** Gives {@code ABSENT} if it is unset. */
  Object read(Message message);

  /** Puts a value into a builder in which this part is clear. {@code old} is what it replaces. */
  void write(Message.Builder builder, Object value, Object old);

  void clear(Message.Builder builder);
}

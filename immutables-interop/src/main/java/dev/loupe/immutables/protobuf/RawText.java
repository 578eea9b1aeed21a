package dev.loupe.immutables.protobuf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.ProtocolStringList;
import com.google.protobuf.UnknownFieldSet;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a proto2 string, which may hold any bytes.
 *
 * <p>An accessor gives U+FFFD for each byte that is no UTF-8, so different strings read alike and a
 * copy loses them. Here such a byte is the lone surrogate U+DC00 plus its value, as in Python's
 * {@code surrogateescape}. No UTF-8 decodes to that, so the text compares, and travels in a patch,
 * as exactly as the bytes do.
 */
final class RawText {
  private static final char REPLACEMENT = '\uFFFD';
  private static final int ESCAPE = 0xDC00;

  private RawText() {}

  /** Whether an accessor may have replaced bytes in what it gave. */
  static boolean mayBeLossy(@Nullable Object value) {
    return value instanceof String text && text.indexOf(REPLACEMENT) >= 0;
  }

  /** Reads a string that is set. A descriptor reaches its bytes only in the serialized form. */
  static String read(Message message, FieldDescriptor field) {
    Message.Builder alone = message.toBuilder();
    message.getAllFields().keySet().stream()
        .filter(other -> !other.equals(field))
        .forEach(alone::clearField);
    try {
      UnknownFieldSet wire = UnknownFieldSet.parseFrom(alone.buildPartial().toByteString());
      return decode(wire.getField(field.getNumber()).getLengthDelimitedList().get(0));
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("protobuf cannot parse what it wrote", e);
    }
  }

  /** Sets a string, or adds one to a repeated field, without passing through text. */
  static void write(Message.Builder builder, FieldDescriptor field, ByteString bytes) {
    UnknownFieldSet.Field value =
        UnknownFieldSet.Field.newBuilder().addLengthDelimited(bytes).build();
    try {
      builder.mergeFrom(
          UnknownFieldSet.newBuilder().addField(field.getNumber(), value).build().toByteString());
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("protobuf cannot parse what it wrote", e);
    }
  }

  /**
   * Gives a view with exact text of protobuf's list of strings, and any other collection as it is.
   */
  static Collection<?> elements(Collection<?> elements) {
    if (!(elements instanceof ProtocolStringList strings)) {
      return elements;
    }
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return element(strings, index);
      }

      @Override
      public int size() {
        return strings.size();
      }
    };
  }

  static Object element(List<?> list, int index) {
    Object element = list.get(index);
    return mayBeLossy(element) && list instanceof ProtocolStringList strings
        ? decode(strings.asByteStringList().get(index))
        : element;
  }

  /** Gives the bytes that a value stands for if it is text with escapes, and otherwise null. */
  static @Nullable ByteString escapedBytes(@Nullable Object value) {
    if (!(value instanceof String text) || text.codePoints().noneMatch(RawText::isEscape)) {
      return null;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int point : text.codePoints().toArray()) {
      out.writeBytes(
          isEscape(point) ? new byte[] {(byte) point} : Character.toString(point).getBytes(UTF_8));
    }
    ByteString bytes = ByteString.copyFrom(out.toByteArray());
    return decode(bytes).equals(text) ? bytes : null;
  }

  private static boolean isEscape(int codePoint) {
    return codePoint >= ESCAPE + 0x80 && codePoint <= ESCAPE + 0xFF;
  }

  private static String decode(ByteString bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = bytes.asReadOnlyByteBuffer();
    CharBuffer out = CharBuffer.allocate(bytes.size());
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE + Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }
}

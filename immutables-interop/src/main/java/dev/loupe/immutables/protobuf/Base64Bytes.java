package dev.loupe.immutables.protobuf;

import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.google.protobuf.ByteString;
import dev.loupe.internal.Refusal;
import java.util.Base64;

/** Bytes as text, in the form that protobuf's own JSON gives them. */
final class Base64Bytes {
  private Base64Bytes() {}

  static String textOf(Object bytes) {
    return Base64.getEncoder().encodeToString(((ByteString) bytes).toByteArray());
  }

  /** Takes only what {@link #textOf} writes, so that little other text passes for bytes. */
  static Object parse(String text) {
    try {
      ByteString bytes = ByteString.copyFrom(Base64.getDecoder().decode(text));
      if (textOf(bytes).equals(text)) {
        return bytes;
      }
    } catch (IllegalArgumentException malformed) {
      throw notBase64();
    }
    throw notBase64();
  }

  private static Refusal notBase64() {
    return new Refusal(
        WRONG_TYPE,
        "found a String that is not padded base64, where bytes are declared. Give a ByteString.");
  }
}

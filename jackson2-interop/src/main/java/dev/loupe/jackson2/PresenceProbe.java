package dev.loupe.jackson2;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.loupe.internal.model.TypeName;

/**
 * Asks a property's writer whether it writes the property, and stops it before the value. So any
 * rule of inclusion is the mapper's own, and the question costs the same for a value of any size.
 */
final class PresenceProbe extends JsonGeneratorDelegate {
  @SuppressWarnings("serial") // It never leaves this class.
  private static final class NameReached extends RuntimeException {
    NameReached() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private PresenceProbe(TokenBuffer buffer) {
    super(buffer);
  }

  static boolean isWritten(BeanPropertyWriter writer, Object owner, SerializerProvider context) {
    try (TokenBuffer buffer = context.bufferForValueConversion()) {
      writer.serializeAsField(owner, new PresenceProbe(buffer), context);
      return buffer.firstToken() != null;
    } catch (NameReached written) {
      return true;
    } catch (Exception failure) {
      throw MapperErrors.explain(failure, "write " + TypeName.of(owner));
    }
  }

  @Override
  public void writeFieldName(SerializableString name) {
    throw new NameReached();
  }
}

package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.SYNTAX;

import dev.loupe.Patch;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Descent;
import dev.loupe.jackson.internal.JsonNumbers;
import dev.loupe.optic.OpticException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads RFC 6902 from the tokens, since a mapper's own maps and trees round 1.10 to a double. */
final class PatchDeserializer extends ValueDeserializer<Patch> {
  @Override
  public Patch deserialize(JsonParser in, DeserializationContext context) {
    try {
      return Patch.from(value(in, new Descent()));
    } catch (OpticException failure) {
      OpticException told =
          failure instanceof Refusal refusal ? refusal.report("read a patch") : failure;
      return context.reportInputMismatch(Patch.class, "%s", told.getMessage());
    }
  }

  private static @Nullable Object value(JsonParser in, Descent descent) {
    return switch (in.currentToken()) {
      case START_ARRAY -> array(in, descent);
      case START_OBJECT -> object(in, descent);
      case VALUE_STRING -> in.getString();
      case VALUE_NUMBER_INT -> in.getNumberValue();
      case VALUE_NUMBER_FLOAT ->
          in.isNaN() ? in.getNumberValue() : JsonNumbers.TEXT.parseDecimal(in.getString());
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> null;
      case VALUE_EMBEDDED_OBJECT -> in.getEmbeddedObject();
      default -> throw new Refusal(SYNTAX, "found no value. Give a list of operations.");
    };
  }

  private static Object array(JsonParser in, Descent descent) {
    List<@Nullable Object> elements = new ArrayList<>();
    descent.enter(elements);
    while (in.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(in, descent));
    }
    descent.leave();
    return Persistent.vector(elements);
  }

  private static Object object(JsonParser in, Descent descent) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    descent.enter(members);
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      if (members.containsKey(name)) {
        throw new Refusal(SYNTAX, "the object has a duplicate key. Remove one of them.")
            .inside(name);
      }
      in.nextToken();
      members.put(name, value(in, descent));
    }
    descent.leave();
    return Persistent.map(members);
  }
}

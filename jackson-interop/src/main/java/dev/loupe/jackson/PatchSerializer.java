package dev.loupe.jackson;

import dev.loupe.Patch;
import dev.loupe.jackson.internal.TreeBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.TokenBuffer;

/** Writes a patch as {@link MappedJson#writePatch} does, for the mapper that calls it. */
final class PatchSerializer extends ValueSerializer<Patch> {
  @Override
  public void serialize(Patch patch, JsonGenerator out, SerializationContext context) {
    Object operations =
        new PatchTranslator(new Output(context)).translate(patch).toList(UnaryOperator.identity());
    // As maps, the operations would lose "value": null to a mapper that leaves nulls out.
    new TreeBuilder().build(operations).serialize(out, context);
  }

  @Override
  public boolean isEmpty(SerializationContext context, Patch patch) {
    return patch.isEmpty();
  }

  private static final class Output extends MapperOutput {
    private final SerializationContext context;
    private final Map<Class<?>, RecordForm> forms = new HashMap<>();

    Output(SerializationContext context) {
      this.context = context;
    }

    @Override
    SerializationContext writing() {
      return context;
    }

    @Override
    RecordForm formOf(Class<?> record) {
      return forms.computeIfAbsent(record, type -> new RecordForm(type, context));
    }

    @Override
    JsonNode valueToTree(Object value) {
      try (TokenBuffer buffer = context.bufferForValueConversion()) {
        context
            .findTypedValueSerializer(value.getClass(), /* cache= */ true)
            .serialize(value, buffer, context);
        return treeOf(buffer);
      }
    }

    @Override
    JsonNode treeOf(TokenBuffer buffer) {
      return JsonMapper.shared().readTree(buffer.asParser());
    }
  }
}

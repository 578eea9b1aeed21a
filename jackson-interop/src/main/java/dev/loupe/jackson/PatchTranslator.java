package dev.loupe.jackson;

import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.Patch;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.patch.Operation;
import dev.loupe.internal.patch.Operations;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Restates a patch with the names and values that a mapper writes. */
final class PatchTranslator {
  private final MapperOutput mapper;

  PatchTranslator(MapperOutput mapper) {
    this.mapper = mapper;
  }

  Operations translate(Patch patch) {
    List<Operation> translated = new ArrayList<>();
    int index = 0;
    for (Operation operation : ((Operations) patch).list()) {
      try {
        translate(operation).ifPresent(translated::add);
      } catch (Refusal refusal) {
        throw refusal.reportInPatch(
            "write the operation " + operation, operation.path().text(), OptionalInt.of(index));
      }
      index++;
    }
    return new Operations(Persistent.vector(translated));
  }

  private Optional<Operation> translate(Operation operation) {
    Operation.Place path = operation.path();
    if (path.holders().isEmpty()) {
      // It is in the mapper's terms already, unless its value was made in code.
      Object value = operation.value() == null ? null : plain(mapper.input(operation.value()));
      // In that form the root is plain data, and no longer the very value that a diff found.
      Operation.Place place = path.keys().isEmpty() ? Operation.Place.of(List.of()) : path;
      return Optional.of(new Operation(operation.verb(), place, operation.from(), value));
    }
    List<String> tokens = new ArrayList<>();
    BeanPropertyWriter ownForm = null;
    for (int i = 0; i < path.keys().size(); i++) {
      Object key = path.keys().get(i);
      Class<?> holder = path.holders().get(i);
      Kind kind = requireNonNull(Layout.ofClass(holder)).kind;
      RecordForm form = kind == Kind.RECORD ? mapper.formOf(holder) : null;
      String token =
          form != null
              ? form.propertyFor(key.toString())
              : kind == Kind.MAP ? mapper.writeKey(key) : key.toString();
      if (token == null) {
        return Optional.empty();
      }
      tokens.add(token);
      ownForm = form == null ? null : form.ownWriter(key.toString());
    }
    Object value = operation.value();
    JsonNode tree =
        ownForm == null || value == null ? mapper.write(value) : mapper.write(value, ownForm);
    return Optional.of(
        new Operation(operation.verb(), Operation.Place.of(tokens), null, plain(tree)));
  }

  /** Keeps nodes out of the containers that a patch writes to. */
  private static @Nullable Object plain(JsonNode tree) {
    Object value = Layout.unwrapOrNull(tree);
    return value == null ? null : Deep.freeze(value);
  }
}

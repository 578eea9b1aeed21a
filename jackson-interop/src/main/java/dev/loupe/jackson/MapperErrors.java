package dev.loupe.jackson;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Spelling;
import dev.loupe.internal.Values;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Words a mapper's failures afresh, since its own messages quote the input. */
final class MapperErrors {
  private MapperErrors() {}

  /** Gives a refusal, or what a constructor of the user's threw. */
  static RuntimeException unreadable(RuntimeException failure, JsonNode tree, JavaType type) {
    if (failure instanceof ValueInstantiationException construction
        && !Values.isJdk(construction.getType().getRawClass())
        && construction.getCause() instanceof RuntimeException thrown) {
      return thrown;
    }
    String target =
        failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
            ? Values.nameOf(mismatch.getTargetType())
            : pathOf(failure).isEmpty() ? Values.nameOf(type.getRawClass()) : "the declared type";
    JsonNode found = tree;
    for (JacksonException.Reference step : pathOf(failure)) {
      String name = step.getPropertyName();
      found = name == null ? found.path(step.getIndex()) : found.path(name);
    }
    String shape = found.getNodeType().name().toLowerCase(Locale.ROOT);
    return explain(
        failure,
        "read a " + (found.isMissingNode() ? "missing value" : "JSON " + shape) + " as " + target);
  }

  /** {@code attempt} completes "the mapper cannot ...". */
  static Refusal explain(RuntimeException failure, String attempt) {
    Refusal refusal = new Refusal(problemAndRemedy(failure, attempt));
    List<JacksonException.Reference> path = pathOf(failure);
    for (int i = path.size() - 1; i >= 0; i--) {
      String name = path.get(i).getPropertyName();
      if (name != null || path.get(i).getIndex() >= 0) {
        refusal.inside(name == null ? path.get(i).getIndex() : name);
      }
    }
    return refusal;
  }

  private static String problemAndRemedy(RuntimeException failure, String attempt) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      Collection<Object> known =
          Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of());
      return Values.nameOf(unknown.getReferringClass())
          + " has no such property. "
          + Spelling.suggest(
              unknown.getPropertyName(), known.stream().map(String::valueOf).toList());
    } else if (failure instanceof InvalidTypeIdException id) {
      return "the type id is missing, or names no subtype of "
          + Values.nameOf(id.getBaseType().getRawClass())
          + ". Give one that the mapper knows.";
    } else if (failure instanceof InvalidDefinitionException definition) {
      JavaType type = definition.getType();
      return "the mapper cannot "
          + attempt
          + ": it is not set up for "
          + (type == null ? "that type" : Values.nameOf(type.getRawClass()))
          + ". Add a module or an annotation for it: LoupeModule for pcollections, or @JsonTypeInfo"
          + " for an abstract type.";
    }
    return "the mapper cannot " + attempt + ". Give a value in the form that the mapper uses.";
  }

  private static List<JacksonException.Reference> pathOf(RuntimeException failure) {
    return failure instanceof JacksonException located ? located.getPath() : List.of();
  }
}

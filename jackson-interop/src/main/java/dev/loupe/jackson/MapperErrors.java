package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.NOT_FOUND;
import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import dev.loupe.Patch;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Spelling;
import dev.loupe.internal.Values;
import java.time.DateTimeException;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Words a mapper's failures afresh, since its own messages quote the input. */
final class MapperErrors {
  private MapperErrors() {}

  /** Gives a refusal, or what a constructor of the user's threw. */
  static RuntimeException unreadable(
      RuntimeException failure, JsonNode tree, JavaType type, MapperOutput mapper) {
    if (failure instanceof ValueInstantiationException construction
        && !Values.isJdk(construction.getType().getRawClass())
        && construction.getCause() instanceof RuntimeException thrown) {
      return thrown;
    }
    Class<?> wanted =
        failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
            ? mismatch.getTargetType()
            : pathOf(failure).isEmpty() ? type.getRawClass() : null;
    if (wanted == Patch.class && failure instanceof MismatchedInputException ownWords) {
      return located(failure, ownWords.getOriginalMessage());
    }
    String target = wanted == null ? "the declared type" : Values.nameOf(wanted);
    JsonNode found = tree;
    for (JacksonException.Reference step : pathOf(failure)) {
      String name = step.getPropertyName();
      found = name == null ? found.path(step.getIndex()) : found.path(name);
    }
    boolean badString =
        failure instanceof InvalidFormatException format
            ? format.getValue() instanceof String
            : failure instanceof DateTimeException && found.isString();
    if (badString && wanted != null) {
      return located(failure, wanted.isEnum() ? noConstant(wanted, mapper) : wrongForm(wanted));
    }
    String shape = found.getNodeType().name().toLowerCase(Locale.ROOT);
    return explain(
        failure,
        "read a " + (found.isMissingNode() ? "missing value" : "JSON " + shape) + " as " + target);
  }

  /** {@code attempt} completes "the mapper cannot ...". */
  static Refusal explain(RuntimeException failure, String attempt) {
    return located(failure, problemAndRemedy(failure, attempt));
  }

  /** Lists the constants by the mapper's names, which annotations and features may change. */
  private static String noConstant(Class<?> type, MapperOutput mapper) {
    List<String> names = new ArrayList<>();
    for (Object constant : type.getEnumConstants()) {
      JsonNode written = mapper.write(constant);
      names.add(written.isString() ? written.stringValue() : PathText.textOf(constant));
    }
    return "found a String that names no constant of "
        + Values.nameOf(type)
        + ". Use one of: "
        + PathText.shorten(String.join(", ", names))
        + ".";
  }

  private static String wrongForm(Class<?> type) {
    boolean time =
        Temporal.class.isAssignableFrom(type) || TemporalAmount.class.isAssignableFrom(type);
    return "this string is not in the form that the mapper reads for "
        + Values.nameOf(type)
        + ". Give it in that form"
        + (time ? ", which is ISO 8601 by default." : ".");
  }

  private static Refusal located(RuntimeException failure, String problemAndRemedy) {
    Refusal refusal =
        new Refusal(
            failure instanceof UnrecognizedPropertyException
                ? NOT_FOUND
                : failure instanceof InvalidDefinitionException ? UNSUPPORTED : WRONG_TYPE,
            problemAndRemedy);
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

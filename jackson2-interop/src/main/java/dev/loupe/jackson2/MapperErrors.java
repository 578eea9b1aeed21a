package dev.loupe.jackson2;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;
import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.mapped.MapperWords;
import dev.loupe.internal.model.Descent;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words a mapper's failures afresh, since its own messages quote the input. */
final class MapperErrors {
  private MapperErrors() {}

  /** Gives a refusal, or what a constructor of the user's threw. */
  static RuntimeException unreadable(
      Exception failure, @Nullable Object json, JavaType type, Mapper mapper) {
    if (failure instanceof ValueInstantiationException construction
        && !Values.isJdk(construction.getType().getRawClass())
        && construction.getCause() instanceof RuntimeException thrown) {
      return thrown;
    }
    List<Object> path = pathOf(failure);
    Class<?> wanted =
        failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null
            ? mismatch.getTargetType()
            : path.isEmpty() ? type.getRawClass() : null;
    if (failure instanceof InvalidDefinitionException definition
        && definition.getType() != null
        && definition.getType().isContainerType()
        && MapperWords.valueAt(json, path) instanceof String) {
      // Jackson 2 blames an array's class for having no constructor that takes a string.
      String attempt = MapperWords.reading(json, path, definition.getType().getRawClass());
      return MapperWords.at(path, WRONG_TYPE, MapperWords.cannot(attempt));
    }
    boolean badString =
        failure instanceof InvalidFormatException format
            ? format.getValue() instanceof String
            : failure instanceof DateTimeException && json instanceof String;
    return badString && wanted != null
        ? MapperWords.at(path, WRONG_TYPE, MapperWords.badString(mapper.declaredAs(wanted)))
        : explain(failure, MapperWords.reading(json, path, wanted));
  }

  /** Some versions of Jackson take a primitive that is missing or ignored for one that is null. */
  static boolean missesPrimitive(Exception failure, @Nullable Object json) {
    return failure instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && mismatch.getTargetType().isPrimitive()
        && MapperWords.valueAt(json, pathOf(failure)) != null;
  }

  /** {@code attempt} completes "the mapper cannot ...". */
  static Refusal explain(Exception failure, String attempt) {
    List<Object> path = pathOf(failure);
    if (failure.getCause() instanceof StackOverflowError) {
      return Descent.tooDeep();
    } else if (failure instanceof InvalidTypeIdException id) {
      return MapperWords.at(
          path, WRONG_TYPE, MapperWords.noSubtype(id.getBaseType().getRawClass()));
    } else if (failure instanceof InvalidDefinitionException definition) {
      JavaType type = definition.getType();
      return MapperWords.at(
          path,
          UNSUPPORTED,
          MapperWords.notSetUp(
              attempt,
              type == null ? null : type.getRawClass(),
              "Jdk8Module for Optional, JavaTimeModule for java.time"));
    }
    return MapperWords.at(path, WRONG_TYPE, MapperWords.cannot(attempt));
  }

  private static List<Object> pathOf(Exception failure) {
    List<Object> keys = new ArrayList<>();
    if (failure instanceof JsonMappingException located) {
      for (JsonMappingException.Reference step : located.getPath()) {
        String name = step.getFieldName();
        if (name != null || step.getIndex() >= 0) {
          keys.add(name == null ? step.getIndex() : name);
        }
      }
    }
    return keys;
  }
}

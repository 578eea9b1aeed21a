package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.SYNTAX;

import dev.loupe.internal.Limits;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.collect.Persistent;
import dev.loupe.internal.model.Descent;
import dev.loupe.jackson.internal.NumberText;
import dev.loupe.optic.OpticException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Builds frozen values from Jackson's tokens. */
final class ValueReader implements AutoCloseable {
  /**
   * Jackson's limits give way to Loupe's. Its symbol table is off because it refuses keys that
   * collide, and maps of one shape share their keys anyway.
   */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxDocumentLength(-1)
                  .maxTokenCount(-1)
                  .build())
          .build();

  /** A comma that ends a line, and a byte-order mark that starts one where files were joined. */
  private static final Pattern BETWEEN_LINES =
      Pattern.compile(",(?=[ \t]*+(?:[\r\n]|\\z))|(?<=[\r\n])" + Source.BYTE_ORDER_MARK);

  /** The escapes of a surrogate pair, of a lone surrogate (group 1), or of a backslash. */
  private static final Pattern ESCAPES =
      Pattern.compile(
          "\\\\(?:u[dD][89abAB]..\\\\u[dD][c-fC-F]..|u([dD][89a-fA-F]\\p{XDigit}{2})|\\\\)");

  private static final String CUT_LINE =
      "the value does not end on its line, so it is cut off or this is not JSON Lines. Complete the"
          + " line, or use Json.read for one document.";
  private static final String SECOND_ON_A_LINE =
      "there is text after the value. Put each value on its own line.";

  private final Source source;
  private final String text;
  private final JsonParser parser;

  private ValueReader(Source source, String text) {
    this.source = source;
    this.text = withRawLoneSurrogates(text);
    this.parser = FACTORY.createParser(ObjectReadContext.empty(), this.text);
  }

  static @Nullable Object one(Source source) {
    try (ValueReader reader = new ValueReader(source, source.text())) {
      return reader.document();
    }
  }

  static PVector<@Nullable Object> lines(Source source) {
    String text = BETWEEN_LINES.matcher(source.text()).replaceAll(" ");
    try (ValueReader reader = new ValueReader(source, text)) {
      return reader.everyLine();
    }
  }

  @Override
  public void close() {
    parser.close();
  }

  /** Jackson refuses the escape of a lone surrogate in a key, but takes the character itself. */
  private static String withRawLoneSurrogates(String text) {
    if (!text.contains("\\ud") && !text.contains("\\uD")) {
      return text;
    }
    return ESCAPES
        .matcher(text)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "$0"
                    : Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  private @Nullable Object document() {
    Object value;
    try {
      if (parser.nextToken() == null) {
        throw source.failure("it is empty. Give one value, such as {} or null.");
      }
      value = value(0);
    } catch (StreamReadException failure) {
      throw malformed(failure);
    }
    TokenStreamLocation extra;
    try {
      extra = parser.nextToken() == null ? null : parser.currentTokenLocation();
    } catch (StreamReadException failure) {
      extra = locationOf(failure);
    }
    if (extra != null) {
      throw failure(
          extra,
          "there is text after the value. Remove it, or use Json.readLines for one value a line.");
    }
    return value;
  }

  private PVector<@Nullable Object> everyLine() {
    List<@Nullable Object> values = new ArrayList<>();
    int lastLine = 0;
    try {
      while (parser.nextToken() != null) {
        TokenStreamLocation start = parser.currentTokenLocation();
        if (start.getLineNr() == lastLine) {
          throw failure(start, SECOND_ON_A_LINE);
        }
        lastLine = start.getLineNr();
        values.add(line(start));
      }
    } catch (StreamReadException failure) {
      TokenStreamLocation at = locationOf(failure);
      throw at.getLineNr() == lastLine ? failure(at, SECOND_ON_A_LINE) : malformed(failure);
    }
    return Persistent.vector(values);
  }

  private @Nullable Object line(TokenStreamLocation start) {
    try {
      Object value = value(0);
      if (parser.currentTokenLocation().getLineNr() == start.getLineNr()) {
        return value;
      }
    } catch (StreamReadException failure) {
      TokenStreamLocation at = locationOf(failure);
      if (at.getLineNr() == start.getLineNr() && !SyntaxErrors.endsItsLine(text, at)) {
        throw malformed(failure);
      }
    }
    throw failure(start, CUT_LINE);
  }

  private @Nullable Object value(int depth) {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth == Limits.DEPTH) {
      throw refused(Descent.tooDeep());
    }
    return switch (token) {
      case START_OBJECT -> object(depth + 1);
      case START_ARRAY -> array(depth + 1);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(token == JsonToken.VALUE_NUMBER_INT);
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NULL -> null;
      default -> parser.getString();
    };
  }

  private Object object(int depth) {
    // HashMap keeps colliding strings in a tree, so they cost a logarithm and not a scan.
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (entries.containsKey(key)) {
        throw failure(
            parser.currentTokenLocation(),
            "the object has a duplicate key, "
                + quoted(key)
                + ". Remove or rename one of the two.");
      }
      parser.nextToken();
      entries.put(key, value(depth));
    }
    return Persistent.map(entries);
  }

  private Object array(int depth) {
    List<@Nullable Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(depth));
    }
    return Persistent.vector(elements);
  }

  private Number number(boolean integer) {
    try {
      return integer
          ? NumberText.parseInteger(parser.getString())
          : NumberText.parseDecimal(parser.getString());
    } catch (Refusal refusal) {
      throw refused(refusal);
    }
  }

  private static String quoted(String key) {
    return Json.write(PathText.shorten(key));
  }

  private OpticException refused(Refusal refusal) {
    TokenStreamLocation at = parser.currentTokenLocation();
    return source.failureAt(at.getLineNr(), at.getColumnNr(), refusal);
  }

  private OpticException malformed(StreamReadException failure) {
    return failure(locationOf(failure), SyntaxErrors.explain(failure, text, locationOf(failure)));
  }

  private TokenStreamLocation locationOf(StreamReadException failure) {
    return failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
  }

  private OpticException failure(TokenStreamLocation at, String problemAndRemedy) {
    return source.failureAt(
        at.getLineNr(), at.getColumnNr(), new Refusal(SYNTAX, problemAndRemedy));
  }
}

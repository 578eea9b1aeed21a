package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.internal.Refusal;
import dev.loupe.jackson.internal.NumberText;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Finds what a mapper lost in reading, by comparing its input with what it writes for the result.
 *
 * <p>Jackson truncates 1.5 to an int, wraps 200 to a byte, rounds to a double and reads 5 as true,
 * and only the first can be turned off. Arrays are compared without regard to position, since a set
 * reorders them. What is written back under another name or as text cannot be compared, and passes.
 */
final class Losses {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");
  private static final Pattern DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T[^Z]*+(Z?)");

  private Losses() {}

  static void refuse(JsonNode given, Supplier<JsonNode> writeBack) {
    JsonNode kept;
    try {
      kept = writeBack.get();
    } catch (Refusal typeThatIsOnlyRead) {
      return;
    }
    compare(new Place().add(given), new Place().add(kept));
  }

  private static void compare(Place given, Place kept) {
    if (kept.hasNull && !given.hasNull && given.hasValue()) {
      throw new Refusal(
          WRONG_TYPE, "the mapper would read the value as null. Give a valid value, or null.");
    } else if (kept.hasBoolean && !given.hasBoolean && !given.numbers.isEmpty()) {
      throw new Refusal(
          WRONG_TYPE, "the mapper would read a number as a boolean. Give true or false.");
    } else if (losesDigits(given, kept)) {
      throw new Refusal(
          WRONG_TYPE,
          "the number does not fit the declared type exactly. Round it first, or declare a wider"
              + " type.");
    } else if (given.strings.stream().anyMatch(text -> losesTime(text, kept))) {
      throw new Refusal(
          WRONG_TYPE,
          "the mapper would drop the time or the zone. Leave it out, or declare a type that has"
              + " one.");
    }
    given.children.forEach(
        (name, child) -> {
          try {
            compare(child, kept.children.getOrDefault(name, new Place()));
          } catch (Refusal refusal) {
            throw refusal.inside(name);
          }
        });
  }

  private static boolean losesDigits(Place given, Place kept) {
    if (kept.numbers.isEmpty() && !kept.hasInfinity) {
      return false;
    }
    Stream<BigDecimal> quoted =
        given.strings.stream()
            .filter(text -> !kept.strings.contains(text) && NUMBER.matcher(text).matches())
            .map(text -> decimal(NumberText.parseDecimal(text)));
    return Stream.concat(given.numbers.stream(), quoted).anyMatch(n -> !kept.numbers.contains(n));
  }

  private static boolean losesTime(String text, Place kept) {
    Matcher parts = DATE_TIME.matcher(text);
    if (kept.strings.contains(text) || !parts.matches()) {
      return false;
    }
    String day = parts.group(1);
    String written = kept.strings.ceiling(day);
    return written != null
        && (written.equals(day) || (text.endsWith("Z") && written.matches(day + "T[\\d:.]+")));
  }

  private static BigDecimal decimal(Number number) {
    return new BigDecimal(NumberText.write(number));
  }

  /** Everything at one path, with array positions left out. */
  private static final class Place {
    final Map<String, Place> children = new LinkedHashMap<>();
    final Set<BigDecimal> numbers = new TreeSet<>();
    final TreeSet<String> strings = new TreeSet<>();
    boolean hasNull;
    boolean hasBoolean;
    boolean hasInfinity;

    @CanIgnoreReturnValue
    Place add(JsonNode node) {
      if (node.isArray()) {
        for (JsonNode element : node) {
          add(element);
        }
      } else if (node.isObject()) {
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
          children.computeIfAbsent(entry.getKey(), name -> new Place()).add(entry.getValue());
        }
      } else if ((node.isDouble() || node.isFloat())
          && !Double.isFinite(node.numberValue().doubleValue())) {
        hasInfinity = true;
      } else if (node.isNumber()) {
        numbers.add(decimal(node.numberValue()));
      } else if (node.isString()) {
        strings.add(node.stringValue());
      }
      hasNull |= node.isNull();
      hasBoolean |= node.isBoolean();
      return this;
    }

    boolean hasValue() {
      return hasBoolean || !numbers.isEmpty() || !strings.isEmpty() || !children.isEmpty();
    }
  }
}

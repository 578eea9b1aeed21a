package dev.loupe.jackson.internal;

import dev.loupe.internal.mapped.NumberText;
import tools.jackson.core.io.NumberOutput;

/** The text of numbers, with the shortest digits that this Jackson finds. */
public final class JsonNumbers {
  public static final NumberText TEXT = new NumberText(JsonNumbers::shortestDigits);

  private JsonNumbers() {}

  private static String shortestDigits(Number number) {
    return number instanceof Float single
        ? NumberOutput.toString(single.floatValue(), /* useFastWriter= */ true)
        : NumberOutput.toString(number.doubleValue(), /* useFastWriter= */ true);
  }
}

package dev.loupe.internal.deep;

import static dev.loupe.optic.OpticException.Kind.LIMIT;

import dev.loupe.internal.Limits;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.path.PathParser;
import dev.loupe.structure.Structure.Kind;
import org.jspecify.annotations.Nullable;

/** The text of the place that a recursion has reached. */
public final class Trail {
  /** Long keys above many leaves make far more text than the value holds. */
  private static final long MOST_CHARACTERS = 50_000_000;

  private static final long LONGEST_AVERAGE = 200;

  private final StringBuilder text = new StringBuilder();
  private long characters;
  private long taken;

  /** Writes the step to one child, in path syntax. */
  public static String step(Layout parent, @Nullable Object key) {
    if (parent.isKeyed()) {
      return PathText.key(key);
    }
    return parent.kind == Kind.LIST ? "[" + key + "]" : parent.kind == Kind.SET ? "[*]" : "";
  }

  /** Goes down one step, and gives the mark to go back to. */
  public int push(String step) {
    int mark = text.length();
    text.append(step);
    PathParser.requireLength(text.length() - (text.length() > 0 && text.charAt(0) == '.' ? 1 : 0));
    return mark;
  }

  public void pop(int mark) {
    text.setLength(mark);
  }

  /** Counts memory that a caller keeps beside the next text. */
  public void charge(int bytes) {
    characters += bytes;
  }

  /** Gives the text so far. */
  public String take() {
    characters += text.length();
    if (characters > Math.max(MOST_CHARACTERS, ++taken * LONGEST_AVERAGE)) {
      throw new Refusal(
          LIMIT,
          "its paths together pass the limit of "
              + Limits.show(MOST_CHARACTERS)
              + " characters. Use shorter keys, or a smaller part of it.");
    }
    return PathText.join(text);
  }
}

package dev.loupe.jackson;

import static dev.loupe.optic.OpticException.Kind.UNSUPPORTED;

import dev.loupe.Patch;
import dev.loupe.internal.Numbers;
import dev.loupe.internal.PathText;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.model.Children;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.TypeName;
import dev.loupe.jackson.internal.NumberText;
import dev.loupe.jackson.internal.TextForms;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes any value that has a structure as JSON text. */
final class ValueWriter {
  private final StringBuilder out = new StringBuilder();
  private final Descent descent = new Descent();
  private final boolean indented;

  private ValueWriter(boolean indented) {
    this.indented = indented;
  }

  static String write(@Nullable Object value, boolean indented) {
    ValueWriter writer = new ValueWriter(indented);
    try {
      writer.value(value, 0);
    } catch (Refusal refusal) {
      throw refusal.report("write JSON");
    }
    return writer.out.toString();
  }

  private void value(@Nullable Object wrapped, int depth) {
    Object value = Layout.unwrapOrNull(wrapped);
    if (value instanceof Patch patch) {
      value = patch.toList();
    }
    Layout layout = Layout.of(value);
    if (value == null || layout == null) {
      leaf(value);
      return;
    }
    descent.enter(value);
    Children entries = layout.children(value);
    @Nullable Object[] children = entries.values();
    String[] names = layout.isKeyed() ? TextForms.ofKeys(entries.keys(), TextForms::ofKey) : null;
    out.append(names == null ? '[' : '{');
    for (int i = 0; i < children.length; i++) {
      out.append(i == 0 ? "" : ",");
      newLine(depth + 1);
      if (names != null) {
        string(names[i]);
        out.append(indented ? ": " : ":");
      }
      try {
        value(children[i], depth + 1);
      } catch (Refusal refusal) {
        throw refusal.inside(names == null ? i : names[i]);
      }
    }
    if (children.length > 0) {
      newLine(depth);
    }
    out.append(names == null ? ']' : '}');
    descent.leave();
  }

  private void leaf(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (Numbers.isStandard(value)) {
      out.append(NumberText.write((Number) value));
    } else if (TextForms.isText(value)) {
      string(PathText.textOf(value));
    } else {
      throw new Refusal(
          UNSUPPORTED,
          "found "
              + TypeName.of(value)
              + ", which has no JSON form. Convert it first, or write it with your own mapper.");
    }
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      switch (point) {
        case '"' -> out.append("\\\"");
        case '\\' -> out.append("\\\\");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        case '\b' -> out.append("\\b");
        case '\f' -> out.append("\\f");
        default -> {
          // No encoding can hold a lone surrogate, so only its escape survives being saved.
          if (point < ' '
              || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
            out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
          } else {
            out.appendCodePoint(point);
          }
        }
      }
    }
    out.append('"');
  }

  private void newLine(int depth) {
    if (indented) {
      out.append('\n').append("  ".repeat(depth));
    }
  }
}

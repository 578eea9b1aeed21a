package dev.loupe.internal;

import org.jspecify.annotations.Nullable;

/** Writes keys in path syntax. */
public final class PathText {
  private static final String SPECIAL = ".[]\\?*";
  private static final int SHOWN = 200;

  private PathText() {}

  /** Writes a key as it follows another step: {@code .name} or {@code ["x.y"]}. */
  public static String key(@Nullable Object key) {
    String text = textOf(key);
    boolean bare = !text.isEmpty() && index(text) < 0;
    for (int i = 0; bare && i < text.length(); i++) {
      bare = SPECIAL.indexOf(text.charAt(i)) < 0;
    }
    return bare ? "." + text : "[\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"]";
  }

  /** Writes a position as {@code [2]}, and anything else as a key. */
  public static String step(@Nullable Object key) {
    return key instanceof Integer index && index >= 0 ? "[" + key + "]" : key(key);
  }

  /** Writes a key as it follows other tokens of an RFC 6901 pointer. */
  public static String pointerToken(@Nullable Object key) {
    return "/" + textOf(key).replace("~", "~0").replace("/", "~1");
  }

  /** Writes a key so that it stays one literal key beside any dot. */
  public static String escape(String key) {
    if (key.isEmpty()) {
      return "[\"\"]";
    }
    StringBuilder out = new StringBuilder(index(key) < 0 ? "" : "\\");
    for (int i = 0; i < key.length(); i++) {
      out.append(SPECIAL.indexOf(key.charAt(i)) < 0 ? "" : "\\").append(key.charAt(i));
    }
    return out.toString();
  }

  /** Makes a path of steps that were written one after the other. */
  public static String join(CharSequence steps) {
    String text = steps.toString();
    return text.startsWith(".") ? text.substring(1) : text;
  }

  public static String textOf(@Nullable Object key) {
    return key instanceof Enum<?> constant ? constant.name() : String.valueOf(key);
  }

  /** Reads plain digits that fit an {@code int} and have no leading zero; otherwise gives -1. */
  public static int index(String text) {
    int length = text.length();
    if (length == 0 || length > 10 || (length > 1 && text.charAt(0) == '0')) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < length; i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = value * 10 + digit - '0';
    }
    return value > Integer.MAX_VALUE ? -1 : (int) value;
  }

  /** Keeps a message short when a path is huge. */
  public static String shorten(String text) {
    return text.length() <= SHOWN
        ? text
        : text.substring(0, SHOWN / 2) + " ... " + text.substring(text.length() - SHOWN / 2);
  }
}

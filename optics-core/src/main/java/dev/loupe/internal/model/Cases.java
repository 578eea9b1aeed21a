package dev.loupe.internal.model;

import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;

import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cases of a sealed type. */
public final class Cases {
  private Cases() {}

  /**
   * Gives the classes that a value of this type can have: itself, unless it is sealed and abstract.
   */
  public static List<Class<?>> of(Class<?> type) {
    if (!type.isSealed() || type.isEnum() || Layout.ofClass(type) != null) {
      return List.of(type);
    }
    return Stream.of(type.getPermittedSubclasses())
        .flatMap(sub -> of(sub).stream())
        .distinct()
        .toList();
  }

  /** Gives the one case whose components are the given keys, optional ones aside. */
  static Layout matching(Class<?> sealed, @Nullable Object[] keys) {
    List<Object> names = Arrays.asList(keys);
    List<Layout> matches = new ArrayList<>();
    for (Class<?> type : of(sealed)) {
      Layout layout = Layout.ofClass(type);
      if (layout != null
          && layout.kind == Structure.Kind.RECORD
          && names.stream().allMatch(name -> layout.field(name) != null)
          && layout.fields().stream().allMatch(f -> names.contains(f.name) || isOptional(f))) {
        matches.add(layout);
      }
    }
    if (matches.size() != 1) {
      throw new Refusal(
          WRONG_TYPE,
          "found a Map whose keys match "
              + (matches.isEmpty() ? "no case" : "several cases")
              + " of "
              + Values.nameOf(sealed)
              + ". Give the record itself.");
    }
    return matches.get(0);
  }

  static boolean isOptional(Field field) {
    Layout layout = Layout.ofClass(field.type.raw);
    return layout != null && layout.kind == Structure.Kind.OPTIONAL;
  }
}

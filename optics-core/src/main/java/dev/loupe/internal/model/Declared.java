package dev.loupe.internal.model;

import dev.loupe.internal.Values;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The declared type of a place in a value, with its type arguments resolved. A walk carries it
 * down, so that a write checks one new value and not the whole collection that it lands in.
 */
public final class Declared {
  /** Nothing is declared: any value fits. */
  public static final Declared ANY = new Declared(Object.class, List.of(), null);

  public final Class<?> raw;
  public final Class<?> boxed;

  /** The type arguments; for an array, its element type. */
  public final List<Declared> arguments;

  /** Not null where numbers stand for an enum's values too. */
  final @Nullable NumberedEnum numbered;

  // Worked out on demand, since a type may contain itself. A race only repeats the work.
  private @Nullable Declared key;
  private @Nullable Declared element;

  private Declared(Class<?> raw, List<Declared> arguments, @Nullable NumberedEnum numbered) {
    this.raw = raw;
    this.numbered = numbered;
    this.boxed = Values.boxed(raw);
    this.arguments = arguments;
  }

  public static Declared of(Class<?> raw) {
    return of(raw, raw.isArray() ? List.of(of(raw.getComponentType())) : List.of());
  }

  static Declared of(Class<?> raw, List<Declared> arguments) {
    return raw == Object.class ? ANY : new Declared(raw, arguments, null);
  }

  static Declared of(NumberedEnum type) {
    return new Declared(type.raw(), List.of(), type);
  }

  public boolean hasArguments() {
    return !arguments.isEmpty();
  }

  /** The type of a map's keys. */
  public Declared key() {
    Declared known = key;
    if (known == null) {
      known = Map.class.isAssignableFrom(raw) ? argumentOf(Map.class, 0) : ownArgument(2);
      key = known;
    }
    return known;
  }

  /**
   * The type of a map's values or a collection's elements. A container from another library is
   * taken to declare them as its last type argument.
   */
  public Declared element() {
    Declared known = element;
    if (known == null) {
      known = findElement();
      element = known;
    }
    return known;
  }

  private Declared findElement() {
    if (Map.class.isAssignableFrom(raw)) {
      return argumentOf(Map.class, 1);
    }
    return Collection.class.isAssignableFrom(raw)
        ? argumentOf(Collection.class, 0)
        : ownArgument(1);
  }

  private Declared argumentOf(Class<?> supertype, int index) {
    return new Generics(raw, this).resolve(supertype.getTypeParameters()[index]);
  }

  private Declared ownArgument(int fromEnd) {
    int count = arguments.size();
    return count < fromEnd || count > 2 ? ANY : arguments.get(count - fromEnd);
  }

  @Override
  public String toString() {
    if (raw.isArray() || arguments.isEmpty()) {
      return Values.nameOf(raw);
    }
    return arguments.stream()
        .map(Declared::toString)
        .collect(Collectors.joining(", ", Values.nameOf(raw) + "<", ">"));
  }
}

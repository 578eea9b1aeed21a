package dev.loupe.examples.vavr;

import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.StructureProvider;
import io.vavr.control.Option;
import java.util.Collection;
import java.util.List;

/** Lets every path look through Vavr's {@code Option}. */
public final class VavrOptions implements StructureProvider, Structure<Option<Object>> {
  @Override
  public Structure<?> structureOf(Class<?> type) {
    return Option.class.isAssignableFrom(type) ? this : null;
  }

  @Override
  public Kind kind() {
    return Kind.OPTIONAL;
  }

  @Override
  public Collection<?> values(Option<Object> option) {
    return option.toJavaList();
  }

  @Override
  public Object get(Option<Object> option, Object key, Object absent) {
    return option.getOrElse(absent);
  }

  @Override
  public Option<Object> rebuild(Option<Object> option, List<Change> changes) {
    return Option.of(changes.get(changes.size() - 1).value());
  }
}

package dev.loupe.immutables.vavr;

import static java.util.Objects.requireNonNull;

import dev.loupe.internal.library.Elements;
import dev.loupe.internal.model.KeepsKind;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.Structure.Kind;
import io.vavr.collection.Array;
import io.vavr.collection.LinearSeq;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vavr's {@code Vector}, {@code List}, {@code Array} or {@code Queue}. */
final class VavrSeqStructure implements Structure<Seq<Object>>, KeepsKind {
  private final Seq<Object> empty;

  private VavrSeqStructure(Seq<Object> empty) {
    this.empty = empty;
  }

  /** Gives null for a {@code Stream}, which may have no end, and for a {@code CharSeq}. */
  static @Nullable Structure<?> of(Class<?> type) {
    if (io.vavr.collection.List.class.isAssignableFrom(type) || type == LinearSeq.class) {
      return new VavrSeqStructure(io.vavr.collection.List.empty());
    }
    for (Seq<Object> empty : List.<Seq<Object>>of(Vector.empty(), Array.empty(), Queue.empty())) {
      if (type.isInstance(empty)) {
        return new VavrSeqStructure(empty);
      }
    }
    return null;
  }

  @Override
  public Kind kind() {
    return Kind.LIST;
  }

  @Override
  public Collection<?> values(Seq<Object> seq) {
    return new Elements(seq, seq.size());
  }

  @Override
  public Object get(Seq<Object> seq, @Nullable Object key, Object absent) {
    return seq.get((Integer) requireNonNull(key));
  }

  @Override
  public Seq<Object> rebuild(Seq<Object> seq, List<Change> changes) {
    if (seq instanceof Vector<?>
        && changes.stream().allMatch(c -> c.action() == Change.Action.PUT)) {
      Seq<Object> updated = seq;
      for (Change change : changes) {
        updated = updated.update(change.index(), change.value());
      }
      return updated;
    }
    // Any other single change may cost the whole length, so all are made in one pass.
    int first = changes.get(0).index();
    if (seq instanceof io.vavr.collection.List<?>) {
      int touched = Math.min(changes.get(changes.size() - 1).index() + 1, seq.size());
      return seq.drop(touched).prependAll(Change.applyTo(values(seq.take(touched)), changes));
    }
    List<Change> shifted =
        changes.stream().map(c -> new Change(c.action(), c.index() - first, c.value())).toList();
    return seq.take(first).appendAll(Change.applyTo(values(seq.drop(first)), shifted));
  }

  @Override
  public Seq<Object> create(List<Change> children) {
    return empty.appendAll(Elements.added(children));
  }
}

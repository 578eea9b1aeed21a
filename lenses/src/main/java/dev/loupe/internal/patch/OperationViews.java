package dev.loupe.internal.patch;

import dev.loupe.Patch;
import dev.loupe.internal.collect.Persistent;
import java.util.List;
import java.util.function.Predicate;

/** Shows a patch's operations to its user, without what only Loupe needs of them. */
public final class OperationViews {
  private OperationViews() {}

  public static List<Patch.Operation> of(Operations patch) {
    return Persistent.vector(patch.list().stream().map(OperationViews::view).toList());
  }

  /**
   * Keeps the operations themselves, so a diff's still know their keys' types and their holders.
   */
  public static Patch filter(Operations patch, Predicate<? super Patch.Operation> keep) {
    List<Operation> kept = patch.list().stream().filter(one -> keep.test(view(one))).toList();
    return kept.size() == patch.list().size() ? patch : new Operations(Persistent.vector(kept));
  }

  private static Patch.Operation view(Operation operation) {
    Operation.Place from = operation.from();
    return new Patch.Operation(
        Patch.Op.valueOf(operation.verb().name()),
        operation.path().text(),
        from == null ? null : from.text(),
        operation.value());
  }
}

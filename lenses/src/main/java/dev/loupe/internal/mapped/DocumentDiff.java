package dev.loupe.internal.mapped;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.internal.Values;
import dev.loupe.internal.builtin.SharedNodes;
import dev.loupe.internal.deep.Equality;
import dev.loupe.internal.model.Descent;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.patch.Difference;
import dev.loupe.internal.patch.ListDiff;
import dev.loupe.internal.patch.Operation;
import dev.loupe.internal.patch.Operation.Verb;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the operations between the documents that a mapper writes for two values. */
final class DocumentDiff {
  private final List<String> path;
  private final List<Operation> operations;
  private final Descent descent = new Descent();

  /** Adds its findings to {@code operations}, each with a pointer that starts with {@code path}. */
  DocumentDiff(List<String> path, List<Operation> operations) {
    this.path = new ArrayList<>(path);
    this.operations = operations;
  }

  void compare(Node before, Node after) {
    boolean typed = before.hasValue() && after.hasValue();
    if (typed
        && Values.same(before.value, after.value)
        && !before.isWritten()
        && !after.isWritten()) {
      return;
    }
    NodeParts a = before.contents();
    NodeParts b = after.contents();
    boolean inOnePiece =
        typed
            && (Layout.kindOf(after.value) == Kind.SET
                || (b.bean != null && (a.bean == null || !sameClass(before, after))));
    if (!inOnePiece && a.isObject() && b.isObject()) {
      descent.enter(typed ? requireNonNull(after.value) : after, 0);
      compareMembers(a.members(), b.members());
      descent.leave();
    } else if (!inOnePiece && a.isArray() && b.isArray()) {
      descent.enter(typed ? requireNonNull(after.value) : after, 0);
      compareElements(before, after);
      descent.leave();
    } else if (!JsonData.equal(before.original(), after.original())) {
      emit(Verb.REPLACE, after);
    }
  }

  private static boolean sameClass(Node before, Node after) {
    return requireNonNull(before.value).getClass() == requireNonNull(after.value).getClass();
  }

  private void compareMembers(Map<String, Node> before, Map<String, Node> after) {
    for (Map.Entry<String, Node> member : before.entrySet()) {
      Node next = after.get(member.getKey());
      path.add(member.getKey());
      if (next == null) {
        emit(Verb.REMOVE, null);
      } else {
        compare(member.getValue(), next);
      }
      path.remove(path.size() - 1);
    }
    for (Map.Entry<String, Node> member : after.entrySet()) {
      if (!before.containsKey(member.getKey())) {
        path.add(member.getKey());
        emit(Verb.ADD, member.getValue());
        path.remove(path.size() - 1);
      }
    }
  }

  private void compareElements(Node before, Node after) {
    Slot.Container container = after.contents().container;
    boolean typed = container != null && container.equals(before.contents().container);
    Function<@Nullable Object, Node> nodes =
        typed
            ? element -> Node.of(requireNonNull(container).element(), element, ABSENT)
            : after::partOfDocument;
    List<Difference> differences =
        new ListDiff(elements(before, typed), elements(after, typed), new Equality(descent))
            .differences();
    // An element that only moved is replaced whole. Changed member by member, it would leave what
    // it hides behind when the patch is applied.
    Set<String> left = new HashSet<>();
    Set<String> come = new HashSet<>();
    for (Difference one : differences.size() > 1 ? differences : List.<Difference>of()) {
      left.add(JsonData.fingerprint(nodes.apply(one.before()).original()));
      come.add(JsonData.fingerprint(nodes.apply(one.after()).original()));
    }
    for (Difference one : differences) {
      Node old = nodes.apply(one.before());
      Node next = nodes.apply(one.after());
      path.add(one.key().toString());
      if (one.verb() != Verb.REPLACE) {
        emit(one.verb(), one.verb() == Verb.ADD ? next : null);
      } else if (!left.isEmpty()
          && !JsonData.equal(old.original(), next.original())
          && (left.contains(JsonData.fingerprint(next.original()))
              || come.contains(JsonData.fingerprint(old.original())))) {
        emit(Verb.REPLACE, next);
      } else {
        compare(old, next);
      }
      path.remove(path.size() - 1);
    }
  }

  private static List<?> elements(Node array, boolean typed) {
    return typed
        ? SharedNodes.elements(requireNonNull(Layout.of(array.value)), requireNonNull(array.value))
        : (List<?>) requireNonNull(array.original());
  }

  private void emit(Verb verb, @Nullable Node value) {
    Object json = value == null ? null : value.original();
    operations.add(
        new Operation(
            verb, Operation.Place.of(path), null, json == null ? null : Deep.freeze(json)));
  }
}

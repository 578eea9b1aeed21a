package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.LINEAR;
import static dev.loupe.benchmarks.scaling.Job.WRITE;
import static dev.loupe.benchmarks.scaling.Rows.ADDRESSED;
import static dev.loupe.benchmarks.scaling.Rows.ALL;
import static dev.loupe.benchmarks.scaling.Rows.LISTS;
import static dev.loupe.benchmarks.scaling.Rows.MAPS;
import static dev.loupe.benchmarks.scaling.Rows.RECORDS;
import static dev.loupe.benchmarks.scaling.Subject.EVERY_QTY;
import static dev.loupe.benchmarks.scaling.Subject.ITEMS;

import dev.loupe.Edit;
import dev.loupe.Optics;
import dev.loupe.benchmarks.scaling.Holder.Item;
import java.util.Map;
import java.util.function.Predicate;

/** One {@link Edit} with n steps of each verb, whose job is linear whatever the container. */
final class EditRows {
  private static final Map<String, Integer> QTY = Map.of("qty", 2);

  /** Adds the step for the item with this id. */
  @FunctionalInterface
  private interface Step {
    Edit<Object> add(Edit<Object> edit, Subject subject, int id);
  }

  private EditRows() {}

  static void addTo(Rows rows) {
    steps(rows, "set", ADDRESSED, (edit, s, id) -> edit.set(s.at(id).key("qty"), 2));
    steps(
        rows,
        "set of a new place",
        ADDRESSED,
        (edit, s, id) -> edit.set(s.vacancy(s.n() + id), s.newItem(id)));
    steps(
        rows,
        "setIfAbsent",
        ADDRESSED,
        (edit, s, id) -> edit.setIfAbsent(s.at(s.n() / 2 + id), s.newItem(id)));
    steps(rows, "update", ADDRESSED, (edit, s, id) -> edit.update(s.at(id).key("qty"), v -> v + 1));
    steps(
        rows, "delete from the end", ADDRESSED, (edit, s, id) -> edit.delete(s.at(s.n() - 1 - id)));
    steps(rows, "delete from the front", LISTS, (edit, s, id) -> edit.delete(s.at(0)));
    steps(rows, "delete of first", ALL, (edit, s, id) -> edit.delete(ITEMS.first(item -> true)));
    steps(rows, "merge", ADDRESSED, (edit, s, id) -> edit.merge(s.at(id), QTY));
    steps(
        rows,
        "merge into the container",
        MAPS,
        (edit, s, id) -> edit.merge(ITEMS, s.entries(id, id + 1, QTY)));
    steps(
        rows,
        "assign",
        MAPS,
        (edit, s, id) -> edit.assign(ITEMS, s.entries(id, id + 1, s.newItem(id))));
    steps(rows, "push", MAPS.negate(), (edit, s, id) -> edit.push(ITEMS, s.newItem(id)));
    steps(
        rows, "insert at the front", LISTS, (edit, s, id) -> edit.insert(ITEMS, s.newItem(id), 0));
    steps(rows, "clear", ADDRESSED, (edit, s, id) -> edit.clear(s.at(id).key("qty")));
    rows.add(
        "Edit of one step",
        ADDRESSED,
        WRITE,
        s -> Optics.edit(s.root()).set(s.middle().key("qty"), 2).value());
    rows.add("Edit with *", ALL, LINEAR, s -> Optics.edit(s.root()).set(EVERY_QTY, 2).value());
    rows.add(
        "Edit with * twice",
        ALL,
        LINEAR,
        s -> Optics.edit(s.root()).set(EVERY_QTY, 2).update(EVERY_QTY, v -> v + 1).value());
    rows.add(
        "Edit with a typed traversal",
        RECORDS,
        LINEAR,
        s -> TypedRows.each(s).field(Item::qty),
        (root, all) -> Optics.edit(root).set(all, 2).value());
  }

  private static void steps(Rows rows, String verb, Predicate<Holder> on, Step step) {
    rows.add(
        "Edit, n times " + verb,
        on,
        LINEAR,
        subject -> {
          Edit<Object> edit = Optics.edit(subject.root());
          for (int id = 0; id < subject.n(); id++) {
            edit = step.add(edit, subject, id);
          }
          return edit.value();
        });
  }
}

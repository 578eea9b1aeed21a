package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.CONSTANT;
import static dev.loupe.benchmarks.scaling.Job.LINEAR;
import static dev.loupe.benchmarks.scaling.Job.WRITE;
import static dev.loupe.benchmarks.scaling.Rows.ADDRESSED;
import static dev.loupe.benchmarks.scaling.Rows.ALL;
import static dev.loupe.benchmarks.scaling.Rows.LISTS;
import static dev.loupe.benchmarks.scaling.Rows.MAPS;
import static dev.loupe.benchmarks.scaling.Subject.COUNT;

import dev.loupe.Patch;
import dev.loupe.jackson.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finding, applying and converting a {@link Patch}. */
final class PatchRows {
  private static final Predicate<Holder> FROZEN_LISTS =
      LISTS.and(holder -> holder.write() == CONSTANT);

  private PatchRows() {}

  static void addTo(Rows rows) {
    diffs(rows);
    rows.add(
        "Patch.apply of one operation", ADDRESSED, WRITE, PatchRows::oneChange, PatchRows::apply);
    rows.add("Patch.apply of a diff of all", ALL, LINEAR, PatchRows::allChanged, PatchRows::apply);
    rows.add(
        "Patch.invert", ALL, LINEAR, PatchRows::allChanged, (root, patch) -> patch.invert(root));
    operations(
        rows,
        "add",
        ALL,
        (s, id) -> Map.of("op", "add", "path", vacancy(s, id), "value", s.newItem(id)));
    operations(
        rows,
        "remove",
        ADDRESSED,
        (s, id) -> Map.of("op", "remove", "path", pointer(s, s.n() - 1 - id)));
    operations(
        rows,
        "copy",
        ADDRESSED,
        (s, id) -> Map.of("op", "copy", "from", pointer(s, id), "path", vacancy(s, id)));
    operations(
        rows,
        "move",
        ADDRESSED,
        (s, id) -> Map.of("op", "move", "from", pointer(s, id), "path", vacancy(s, id)));
    operations(
        rows,
        "test or replace",
        ADDRESSED,
        (s, id) ->
            Map.of(
                "op",
                id % 2 == 0 ? "test" : "replace",
                "path",
                pointer(s, id) + "/qty",
                "value",
                1 + id % 2));
    rows.add(
        "Patch.toList",
        FROZEN_LISTS,
        LINEAR,
        PatchRows::allChanged,
        (root, patch) -> patch.toList());
    rows.add(
        "Patch.filter and operations",
        FROZEN_LISTS,
        LINEAR,
        PatchRows::allChanged,
        (root, patch) -> patch.filter(one -> !one.path().contains("0/")).operations());
    rows.add(
        "Patch.toString",
        FROZEN_LISTS,
        LINEAR,
        PatchRows::allChanged,
        (root, patch) -> patch.toString());
    rows.add(
        "Patch.from",
        FROZEN_LISTS,
        LINEAR,
        s -> allChanged(s).toList(),
        (root, list) -> Patch.from(list));
    rows.add(
        "Patch.andThen",
        FROZEN_LISTS,
        LINEAR,
        PatchRows::allChanged,
        (root, patch) -> patch.andThen(patch));
    rows.add(
        "Patch.andThen, n times",
        FROZEN_LISTS,
        LINEAR,
        s -> Collections.nCopies(s.n(), oneChange(s)),
        (root, patches) -> patches.stream().reduce(Patch::andThen));
  }

  private static void diffs(Rows rows) {
    rows.add(
        "Patch.diff beside the container", ALL, CONSTANT, s -> COUNT.set(s.root(), 1), Patch::diff);
    rows.add("Patch.diff of one change", ADDRESSED, LINEAR, PatchRows::withOneChange, Patch::diff);
    rows.add("Patch.diff of all", ALL, LINEAR, s -> s.withEveryQty(2), Patch::diff);
    rows.add("Patch.diff of a shuffle", LISTS, LINEAR, PatchRows::shuffled, Patch::diff);
    rows.add("Patch.diff of a slide", LISTS, LINEAR, s -> slid(s, 17), Patch::diff);
    rows.add(
        "Patch.diff of scattered removals",
        LISTS,
        LINEAR,
        s -> s.rebuilt(IntStream.range(0, s.n()).filter(id -> id % 10 != 0), 1),
        Patch::diff);
    // These time the writing of a finished diff, so they show how its length grows.
    for (int by : new int[] {16, 17}) {
      rows.add(
          "Patch length for a slide by " + by,
          FROZEN_LISTS,
          CONSTANT,
          s -> Patch.diff(s.root(), slid(s, by)),
          (root, patch) -> Json.write(patch));
    }
    rows.add(
        "Patch length for one move",
        FROZEN_LISTS,
        CONSTANT,
        s ->
            Patch.diff(
                s.root(), s.rebuilt(IntStream.range(0, s.n()).map(id -> (id + 1) % s.n()), 1)),
        (root, patch) -> Json.write(patch));
  }

  private static void operations(
      Rows rows,
      String name,
      Predicate<Holder> on,
      BiFunction<Subject, Integer, Map<String, Object>> operation) {
    rows.add(
        "Patch.apply, n times " + name,
        on,
        LINEAR,
        s -> Patch.from(s.forEachId(id -> operation.apply(s, id))),
        PatchRows::apply);
  }

  static Patch oneChange(Subject subject) {
    return Patch.diff(subject.root(), withOneChange(subject));
  }

  static Patch allChanged(Subject subject) {
    return Patch.diff(subject.root(), subject.withEveryQty(2));
  }

  private static Object withOneChange(Subject subject) {
    return subject.middle().key("qty").set(subject.root(), 2);
  }

  private static Object apply(Object root, Patch patch) {
    return patch.apply(root);
  }

  private static Object slid(Subject subject, int by) {
    return subject.rebuilt(IntStream.range(by, subject.n() + by), 1);
  }

  private static Object shuffled(Subject subject) {
    List<Integer> ids = new ArrayList<>(subject.forEachId(id -> id));
    Collections.shuffle(ids, new Random(1));
    return subject.rebuilt(ids.stream().mapToInt(id -> id), 1);
  }

  private static String pointer(Subject subject, int id) {
    return "/items/" + subject.segment(id);
  }

  private static String vacancy(Subject subject, int id) {
    return MAPS.test(subject.holder()) ? pointer(subject, subject.n() + id) : "/items/-";
  }
}

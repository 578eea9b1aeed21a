package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.CONSTANT;
import static dev.loupe.benchmarks.scaling.Job.LINEAR;
import static dev.loupe.benchmarks.scaling.Job.READ;
import static dev.loupe.benchmarks.scaling.Job.WRITE;
import static dev.loupe.benchmarks.scaling.Rows.ADDRESSED;
import static dev.loupe.benchmarks.scaling.Rows.ALL;
import static dev.loupe.benchmarks.scaling.Rows.LISTS;
import static dev.loupe.benchmarks.scaling.Rows.MAPS;
import static dev.loupe.benchmarks.scaling.Rows.RECORDS;
import static dev.loupe.benchmarks.scaling.Subject.COUNT;
import static dev.loupe.benchmarks.scaling.Subject.EVERY_QTY;

import dev.loupe.Deep;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The whole-value tools of {@link Deep}. */
final class DeepRows {
  private DeepRows() {}

  static void addTo(Rows rows) {
    // A frozen value comes back as it is, but it may hold a mutable one at any depth.
    rows.add("Deep.freeze", ALL, LINEAR, s -> Optional.of(Deep.freeze(s.root())));
    rows.add("Deep.thaw", ALL, LINEAR, s -> Optional.of(Deep.thaw(s.root())));
    rows.add("Deep.equal of a copy", ALL, LINEAR, s -> s.withEveryQty(1), Deep::equal);
    rows.add(
        "Deep.equal beside the container",
        ALL,
        CONSTANT,
        s -> COUNT.set(s.root(), 1),
        (a, b) -> !Deep.equal(a, b));
    rows.add(
        "Deep.map",
        ALL,
        LINEAR,
        s ->
            Deep.map(
                s.root(), (path, leaf) -> leaf instanceof Integer i ? (Object) (i + 1) : leaf));
    rows.add("Deep.paths", ALL, LINEAR, s -> Deep.paths(s.root()));
    rows.add("Deep.keys", ALL, LINEAR, s -> Deep.keys(s.root()));
    rows.add("Deep.flatten", ALL, LINEAR, s -> Deep.flatten(s.root()));
    rows.add(
        "Deep.unflatten",
        ADDRESSED.and(holder -> holder.write() == CONSTANT),
        LINEAR,
        s -> Deep.flatten(s.root()),
        (root, leaves) -> Deep.unflatten(leaves));
    rows.add(
        "Deep.coalesce", ADDRESSED, READ, s -> Deep.coalesce(s.root(), s.at(s.n()), s.middle()));
    merges(rows);
    selections(rows);
  }

  private static void merges(Rows rows) {
    Map<String, Integer> qty = Map.of("qty", 2);
    rows.add(
        "Deep.merge of one key",
        MAPS,
        WRITE,
        s -> items(s.entries(0, 1, qty)),
        (root, source) -> Deep.merge(root, source));
    rows.add(
        "Deep.mergeWith of n keys",
        MAPS,
        LINEAR,
        s -> Map.of("items", s.entries(0, s.n(), Map.of("qty", 2))),
        (root, source) -> Deep.mergeWith(root, source, (path, current, given) -> given));
    rows.add(
        "Deep.mergePatchBetween of one change",
        ADDRESSED,
        WRITE,
        s -> s.middle().key("qty").set(s.root(), 2),
        Deep::mergePatchBetween);
    rows.add(
        "Deep.mergePatchBetween of all",
        ALL,
        LINEAR,
        s -> s.withEveryQty(2),
        Deep::mergePatchBetween);
    rows.add(
        "Deep.merge of n keys",
        MAPS,
        LINEAR,
        s -> items(s.entries(0, s.n(), qty)),
        (root, source) -> Deep.merge(root, source));
    rows.add(
        "Deep.mergePatch that deletes half",
        MAPS,
        LINEAR,
        s -> items(s.entries(0, s.n() / 2, null)),
        Deep::mergePatch);
    rows.add(
        "Deep.merge that concatenates one",
        LISTS,
        WRITE,
        s -> items(List.of(s.newItem(0))),
        (root, source) -> Deep.merge(root, source, Deep.ListPolicy.CONCATENATE));
    for (Deep.ListPolicy policy : Deep.ListPolicy.values()) {
      rows.add(
          "Deep.merge of n elements, " + policy,
          LISTS,
          LINEAR,
          s -> items(s.forEachId(s::newItem)),
          (root, source) -> Deep.merge(root, source, policy));
    }
  }

  private static void selections(Rows rows) {
    rows.add("Deep.omit of one", ADDRESSED, WRITE, s -> Deep.omit(s.root(), s.middle()));
    rows.add(
        "Deep.omit of a tenth",
        ADDRESSED,
        LINEAR,
        Subject::everyTenth,
        (root, paths) -> Deep.omit(root, paths));
    rows.add("Deep.omit of *", ALL, LINEAR, s -> Deep.omit(s.root(), "items.*"));
    // A record's count is primitive and cannot be dropped. A JDK container is copied, then emptied.
    rows.add("Deep.pick of one", ADDRESSED, WRITE, s -> Deep.pick(s.root(), COUNT, s.middle()));
    rows.add(
        "Deep.pick of a tenth",
        ADDRESSED,
        LINEAR,
        Subject::everyTenth,
        (root, paths) -> {
          paths[0] = COUNT;
          return Deep.pick(root, paths);
        });
    rows.add("Deep.pick of *", RECORDS.negate(), LINEAR, s -> Deep.pick(s.root(), EVERY_QTY));
  }

  private static Map<String, Object> items(Object source) {
    return Map.of("items", source);
  }
}

package dev.loupe.benchmarks;

/** The rows that time large containers at several sizes. */
final class LargeRows {
  private LargeRows() {}

  static void events(Group group) {
    String clojure = "Clojure `update-in`";
    group
        .sized("`at(\"seats\", id, \"sold\")`", "Events.at", clojure, "Events.clojure", 0.8, 10_000)
        .headline("Update one of 10,000 by id / Clojure");
    group.sized(
        "`path(\"seats.\" + id + \".sold\")`", "Events.path", clojure, "Events.clojure", 2, 10_000);
    group
        .sized(
            "`key(Hall::seats, id).field(Seat::sold)`",
            "Events.typed",
            "by hand, same map",
            "Events.byHand",
            1.5,
            10_000)
        .headline("Typed optic built from an id / by hand");
    group.sized(
        "`Patch.diff` after one write",
        "Events.diff",
        "that write",
        "Events.diffedWrite",
        20,
        10_000);
  }

  static void largeMaps(Group group) {
    String ordered = "faster of Scala, kotlinx";
    group
        .sized(
            "replace",
            "LargeMaps.replaceLoupe",
            "fastest of Clojure, Scala, kotlinx",
            "LargeMaps.replaceClojure LargeMaps.replaceScala LargeMaps.replaceKotlinx",
            1,
            50_000)
        .headline("Map of 50,000: replace / fastest peer");
    group
        .sized(
            "read",
            "LargeMaps.readLoupe",
            ordered,
            "LargeMaps.readScala LargeMaps.readKotlinx",
            1.5,
            50_000)
        .headline("Map of 50,000: read / fastest ordered peer");
    group.sized(
        "add a key",
        "LargeMaps.addLoupe",
        ordered,
        "LargeMaps.addScala LargeMaps.addKotlinx",
        1.25,
        50_000);
    group
        .sized(
            "`Deep.freeze`",
            "WholeMaps.freeze",
            "`new LinkedHashMap<>(map)`",
            "WholeMaps.copy",
            3,
            50_000)
        .headline("Map of 50,000: freeze / LinkedHashMap copy");
    group.sized(
        "`*` update",
        "WholeMaps.updateAll",
        "that copy, then `replaceAll`",
        "WholeMaps.replaceAll",
        1,
        50_000);
  }

  static void largeVectors(Group group) {
    group.sized(
        "replace",
        "LargeVectors.replaceLoupe",
        "Clojure",
        "LargeVectors.replaceClojure",
        1,
        50_000);
    group
        .sized(
            "replace",
            "LargeVectors.replaceLoupe",
            "Scala",
            "LargeVectors.replaceScala",
            1.25,
            50_000)
        .headline("Vector of 50,000: replace / Scala");
    group.sized(
        "read", "LargeVectors.readLoupe", "Clojure", "LargeVectors.readClojure", 1.25, 50_000);
    group.sized(
        "64 appends",
        "LargeVectors.appendLoupe",
        "Clojure",
        "LargeVectors.appendClojure",
        1.25,
        50_000);
    group.sized(
        "insert anywhere",
        "LargeVectors.insertLoupe",
        "`TreePVector`",
        "LargeVectors.insertTree",
        1,
        50_000);
    group.sized(
        "delete anywhere",
        "LargeVectors.deleteLoupe",
        "`TreePVector`",
        "LargeVectors.deleteTree",
        1,
        50_000);
  }
}

package dev.loupe.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One line of the table. A measure is named {@code Class.method}, then {@code :name=value} for each
 * parameter, and {@code #bytes} for the bytes that it allocates in place of its time.
 *
 * @param goal the most that the ratio may be; if negative, how many times faster Loupe must be;
 *     zero for no goal
 */
record Row(String work, String ours, String beside, String theirs, double goal) {
  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (String verb : List.of("set", "update")) {
      String records = "Records." + verb + "%s:crowded=false";
      String lens = records.formatted("Lens");
      String hand = records.formatted("ByHand");
      rows.add(new Row(verb + ", 4 records deep, constant lens", lens, "hand-written", hand, 1.15));
      rows.add(
          new Row(verb + ", bytes allocated", lens + "#bytes", "hand-written", hand + "#bytes", 1));
      rows.add(
          new Row(verb + ", constant lens", lens, "Monocle", records.formatted("Monocle"), -2.5));
      rows.add(
          new Row(
              verb + ", constant lens",
              lens,
              "Functional Java",
              records.formatted("FunctionalJava"),
              -2.5));
      rows.add(
          new Row(
              verb + ", checked path", records.formatted("Checked"), "hand-written", hand, 1.25));
      rows.add(new Row(verb + ", plain path", records.formatted("Path"), "hand-written", hand, 4));
      rows.add(
          new Row(
              verb + ", lens built inline",
              records.formatted("InlineLens"),
              "constant lens",
              lens,
              3));
    }
    rows.add(new Row("update, 4 frozen maps deep", "Maps.path", "Vavr", "Maps.vavr", -1.5));
    rows.add(
        new Row(
            "update, 4 frozen maps deep", "Maps.path", "Clojure `update-in`", "Maps.clojure", -2));
    rows.add(
        new Row(
            "update, 4 frozen maps deep",
            "Maps.path",
            "`OrderedPMap` by hand",
            "Maps.orderedPMap",
            -3));
    rows.add(new Row("path written inline", "Maps.inlinePath", "constant path", "Maps.path", 1.3));
    for (int size : List.of(8, 100_000)) {
      rows.add(
          new Row(
              "path over pcollections, " + count(size) + " entries",
              "Pcollections.path:size=" + size,
              "by hand",
              "Pcollections.byHand:size=" + size,
              1.2));
    }
    rows.add(
        new Row(
            "update each of 1,000 records", "Bulk.each", "hand-written loop", "Bulk.loop", 1.5));
    rows.add(
        new Row(
            "50 writes in an `Edit`", "Bulk.edit", "50 single writes", "Bulk.singleWrites", -2));
    rows.add(
        new Row(
            "catalogue: diff after one edit",
            "Catalog.diff",
            "zjsonpatch",
            "Catalog.diffZjsonpatch",
            -50));
    rows.add(
        new Row(
            "catalogue: apply that patch",
            "Catalog.apply",
            "zjsonpatch",
            "Catalog.applyZjsonpatch",
            -50));
    rows.add(
        new Row(
            "catalogue: double every price",
            "Catalog.prices",
            "JsonPath on a deep copy",
            "Catalog.pricesJayway",
            -10));
    rows.add(
        new Row(
            "catalogue: container bytes",
            "Memory.frozenCatalog",
            "`LinkedHashMap`, `ArrayList`",
            "Memory.mutableCatalog",
            0.33));
    for (String verb : List.of("read", "freeze", "merge", "update")) {
      String keys = "Collisions." + verb + ":colliding=";
      rows.add(
          new Row(
              verb + ", 65,536 keys of one hash code",
              keys + true,
              "ordinary keys",
              keys + false,
              5));
    }
    rows.add(
        new Row(
            "ten catalogues: read, update, diff, apply, write",
            "Growth.all:copies=10",
            "one catalogue",
            "Growth.all:copies=1",
            0));
    rows.add(
        new Row(
            "ten catalogues: container bytes",
            "Memory.tenFrozenCatalogs",
            "one catalogue",
            "Memory.frozenCatalog",
            0));
    rows.add(
        new Row(
            "parse a path of 60,000 characters",
            "Parsing.parse:repeats=300",
            "6,000 characters",
            "Parsing.parse:repeats=30",
            0));
    addUngoaled(rows);
    return rows;
  }

  private static Row handOver(String verb, String kind, int array, int tree) {
    String write = "HandOver.Of" + kind + "." + verb + ":size=";
    String work = verb + ", compact " + kind.toLowerCase(Locale.ROOT) + " of " + array;
    return new Row(work, write + array, "tree of " + tree, write + tree, 0);
  }

  private static void addUngoaled(List<Row> rows) {
    for (String verb : List.of("set", "update")) {
      String records = "Records." + verb + "%s:crowded=%s";
      rows.add(
          new Row(
              verb + ", lens in an instance field",
              records.formatted("FieldLens", false),
              "hand-written",
              records.formatted("ByHand", false),
              0));
      for (String optic : List.of("Lens", "Checked", "Path")) {
        String name =
            optic.equals("Lens")
                ? "constant lens"
                : optic.equals("Path") ? "plain path" : "checked path";
        rows.add(
            new Row(
                verb + ", " + name + ", after 50 others",
                records.formatted(optic, true),
                "hand-written",
                records.formatted("ByHand", true),
                0));
      }
    }
    for (String kind : List.of("Map", "Vector")) {
      for (int size : List.of(1_000, 100_000, 1_000_000)) {
        String write = "Large.In" + kind + ".write:library=%s:size=" + size;
        String work = "one write, " + kind.toLowerCase(Locale.ROOT) + " of " + count(size);
        rows.add(new Row(work, write.formatted("loupe"), "Clojure", write.formatted("clojure"), 0));
        rows.add(new Row(work, write.formatted("loupe"), "Vavr", write.formatted("vavr"), 0));
      }
    }
    rows.add(
        new Row(
            "first update in a cold JVM, lens", "Cold.lens", "path over JDK maps", "Cold.path", 0));
    rows.add(
        new Row(
            "bytes that 10,000 frozen states retain",
            "Memory.frozenStates",
            "`LinkedHashMap`s",
            "Memory.mutableStates",
            0));
    rows.add(
        new Row(
            "bytes that 10,000 frozen states retain",
            "Memory.frozenStates",
            "`OrderedPMap`s",
            "Memory.orderedStates",
            0));
    for (String verb : List.of("replace", "add")) {
      rows.add(handOver(verb, "Map", 31, 65));
      rows.add(handOver(verb, "Map", 63, 65));
      rows.add(handOver(verb, "Vector", 127, 129));
    }
  }

  boolean needsCatalog() {
    return work.contains("catalogue");
  }

  /** Writes the row in Markdown. */
  String format(double loupe, double peer) {
    double ratio = goal < 0 ? peer / loupe : loupe / peer;
    double shown = Math.round(ratio * 100) / 100.0;
    String result =
        String.format(Locale.ROOT, ratio >= 20 ? "%,.0f×" : "%.2f×", ratio)
            + (goal < 0 ? " faster" : "");
    String target = BigDecimal.valueOf(Math.abs(goal)).stripTrailingZeros().toPlainString();
    boolean met = goal < 0 ? shown >= -goal : shown <= goal;
    String verdict =
        goal == 0 ? "" : (goal < 0 ? "≥ " : "≤ ") + target + (met ? "" : ", **missed**");
    return "| "
        + String.join(" | ", work, amount(loupe), beside, amount(peer), result, verdict)
        + " |";
  }

  private String amount(double value) {
    boolean bytes = ours.endsWith("#bytes") || ours.startsWith("Memory.");
    List<String> units = bytes ? List.of("B", "kB", "MB") : List.of("ns", "µs", "ms");
    int unit = value < 1e3 ? 0 : value < 1e6 ? 1 : 2;
    double scaled = value / Math.pow(1e3, unit);
    return String.format(
        Locale.ROOT, scaled < 100 ? "%.1f %s" : "%,.0f %s", scaled, units.get(unit));
  }

  private static String count(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}

package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.LINEAR;
import static dev.loupe.benchmarks.scaling.Job.READ;
import static dev.loupe.benchmarks.scaling.Job.WRITE;
import static dev.loupe.benchmarks.scaling.Rows.ADDRESSED;
import static dev.loupe.benchmarks.scaling.Rows.ALL;
import static dev.loupe.benchmarks.scaling.Rows.LISTS;
import static dev.loupe.benchmarks.scaling.Rows.RECORDS;
import static dev.loupe.benchmarks.scaling.Subject.EVERY_QTY;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.benchmarks.scaling.Holder.Family;
import dev.loupe.benchmarks.scaling.Holder.Item;
import dev.loupe.jsonpath.Query;
import dev.loupe.optic.Traversal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Queries, {@code everywhere} and {@code locate}. */
final class SearchRows {
  private static final String EVEN_ITEMS = "$.items[::2]";
  private static final String LATER_ITEMS = "$.items[?@.id > 0]";

  private SearchRows() {}

  static void addTo(Rows rows) {
    rows.addSized("Query.of", LINEAR, n -> "$" + ".a".repeat(n), Query::of);
    rows.add("Query get of one", ADDRESSED, READ, SearchRows::middle, (root, q) -> q.get(root));
    rows.add("Query set of one", ADDRESSED, WRITE, SearchRows::middle, (root, q) -> q.set(root, 2));
    query(rows, "getAll of descendants", ALL, "$..qty", (root, q) -> some(q.getAll(root)));
    query(rows, "set of descendants", ALL, "$..qty", (root, q) -> q.set(root, 2));
    query(rows, "set in an Edit", ALL, "$..qty", (root, q) -> Optics.edit(root).set(q, 2).value());
    query(rows, "locate", ALL, "$..qty", (root, q) -> some(q.locate(root)));
    query(rows, "delete by a filter", ALL, LATER_ITEMS, (root, q) -> q.delete(root));
    query(rows, "omit by a filter", ALL, LATER_ITEMS, (root, q) -> Deep.omit(root, q));
    query(rows, "delete of a slice", LISTS, EVEN_ITEMS, (root, q) -> q.delete(root));
    query(
        rows,
        "pick of a slice",
        LISTS.and(RECORDS.negate()),
        EVEN_ITEMS,
        (root, q) -> Deep.pick(root, q));
    for (String test :
        List.of("count($..qty) > @.id", "length($.items) > @.id", "$.items[-1].id != @.id")) {
      query(
          rows, "filter " + test, ALL, "$.items[?" + test + "]", (root, q) -> some(q.getAll(root)));
    }
    rows.add("locate of a wildcard", ALL, LINEAR, s -> some(EVERY_QTY.locate(s.root())));
    everywhere(rows, "getAll", ALL, Integer.class, (root, all) -> some(all.getAll(root)));
    everywhere(rows, "update", ALL, Integer.class, (root, all) -> all.update(root, i -> i + 1));
    everywhere(rows, "delete", RECORDS, Item.class, (root, all) -> all.delete(root));
    deep(rows, "getAll", q -> root -> q.getAll(root));
    deep(rows, "set", q -> root -> q.set(root, 2));
    deep(rows, "omit", q -> root -> Deep.omit(root, q));
  }

  private static void query(
      Rows rows,
      String name,
      Predicate<Holder> on,
      String text,
      BiFunction<Object, PathOptic, @Nullable Object> call) {
    rows.add("Query " + name, on, LINEAR, s -> Query.of(text), call);
  }

  private static <A> void everywhere(
      Rows rows,
      String name,
      Predicate<Holder> on,
      Class<A> type,
      BiFunction<Object, Traversal<Object, A>, @Nullable Object> call) {
    rows.add("everywhere " + name, on, LINEAR, s -> Optics.of(Object.class).everywhere(type), call);
  }

  /** A match at every level of a value that is at most 800 deep, which is within the limits. */
  private static void deep(
      Rows rows, String name, Function<PathOptic, Function<Object, @Nullable Object>> call) {
    rows.addSized(
        "deep Query " + name,
        LINEAR,
        n -> Map.entry(nested(n / 25), call.apply(Query.of("$..qty"))),
        input -> input.getValue().apply(input.getKey()));
  }

  private static Object nested(int levels) {
    Object value = Map.of();
    for (int i = 0; i < levels; i++) {
      value = Map.of("qty", 1, "next", value);
    }
    return value;
  }

  private static PathOptic middle(Subject subject) {
    String segment = subject.segment(subject.n() / 2);
    return Query.of(
        "$.items"
            + (subject.holder().family() == Family.MAP ? "." + segment : "[" + segment + "]")
            + ".qty");
  }

  /** Gives null for no match, which fails the row. */
  private static @Nullable Object some(List<?> matches) {
    return matches.isEmpty() ? null : matches;
  }
}

package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.CONSTANT;
import static dev.loupe.benchmarks.scaling.Job.LINEAR;
import static dev.loupe.benchmarks.scaling.Job.READ;
import static dev.loupe.benchmarks.scaling.Job.WRITE;
import static dev.loupe.benchmarks.scaling.Rows.ADDRESSED;
import static dev.loupe.benchmarks.scaling.Rows.ALL;
import static dev.loupe.benchmarks.scaling.Rows.LISTS;
import static dev.loupe.benchmarks.scaling.Rows.MAPS;
import static dev.loupe.benchmarks.scaling.Rows.SETS;
import static dev.loupe.benchmarks.scaling.Subject.COUNT;
import static dev.loupe.benchmarks.scaling.Subject.EVERY_QTY;
import static dev.loupe.benchmarks.scaling.Subject.ITEMS;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.PathOptic;
import dev.loupe.benchmarks.scaling.Holder.Item;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** The reads and writes of {@link PathOptic}. */
final class PathRows {
  private static final PathOptic HEAD = ITEMS.first(item -> true);
  private static final PathOptic ID = Optics.path("id");
  private static final Map<String, Integer> QTY = Map.of("qty", 2);

  private PathRows() {}

  static void addTo(Rows rows) {
    reads(rows);
    writes(rows);
    wildcards(rows);
    repeatedWrites(rows);
  }

  private static void reads(Rows rows) {
    rows.add("path get", ADDRESSED, READ, Subject::middle, (root, path) -> path.get(root));
    rows.add("path require", ADDRESSED, READ, s -> s.middle().require(s.root(), Object.class));
    rows.add(
        "path has, getAll and find",
        ADDRESSED,
        READ,
        PathRows::qty,
        (root, path) ->
            path.has(root)
                && path.getAll(root).size() == 1
                && path.find(root, Long.class).isPresent());
    rows.add(
        "path getOrElse and orElse of a miss",
        ADDRESSED,
        READ,
        s -> s.at(s.n()),
        (root, path) -> path.getOrElse(root, path.orElse(0).get(root)));
    rows.add(
        "path explain",
        ADDRESSED,
        READ,
        PathRows::qty,
        (root, path) -> path.explain(root).isPresent());
    rows.add(
        "path explain and onMiss of a miss",
        ADDRESSED,
        READ,
        s -> s.at(s.n()).onMiss(miss -> {}),
        (root, path) -> path.getOrElse(root, path.explain(root).reason()));
    rows.add("path findList", LISTS, LINEAR, s -> ITEMS.findList(s.root(), Object.class));
    rows.add("path findMap", MAPS, LINEAR, s -> ITEMS.findMap(s.root(), Object.class));
    rows.add("path first, get at the head", ALL, CONSTANT, s -> HEAD.get(s.root()));
    rows.add(
        "path first, get of a miss",
        ALL,
        LINEAR,
        s -> ITEMS.first(item -> false).getOrElse(s.root(), 0));
    rows.addSized(
        "path get in each of 100 LinkedHashMaps",
        CONSTANT,
        PathRows::linkedHashMaps,
        maps -> maps.stream().map(Optics.path("k7")::get).toList());
    Map<String, Integer> address = Deep.freeze(Map.of("line1", 1));
    PathOptic letter = Optics.path("lineB");
    PathOptic digit = Optics.path("line2");
    rows.addPair(
        "path get of the missing key line2, against lineB",
        () -> letter.get(address),
        () -> digit.get(address));
  }

  private static void writes(Rows rows) {
    rows.add("path set beside the container", ALL, CONSTANT, s -> COUNT.set(s.root(), 1));
    rows.add("path set", ADDRESSED, WRITE, PathRows::qty, (root, path) -> path.set(root, 2));
    rows.add(
        "path set of the same value",
        ADDRESSED,
        READ,
        PathRows::qty,
        (root, path) -> Optional.of(path.set(root, 1)));
    rows.add(
        "path setIfAbsent",
        ADDRESSED,
        WRITE,
        s -> s.at(s.n()).setIfAbsent(s.root(), s.newItem(s.n())));
    rows.add(
        "path update",
        ADDRESSED,
        WRITE,
        s -> qty(s).ifPresent(),
        (root, path) -> path.update(root, v -> v + 1));
    rows.add(
        "path update with a class",
        ADDRESSED,
        WRITE,
        PathRows::qty,
        (root, path) -> path.update(root, Long.class, v -> v + 1));
    rows.add("path delete", ADDRESSED, WRITE, Subject::middle, (root, path) -> path.delete(root));
    rows.add(
        "path merge", ADDRESSED, WRITE, Subject::middle, (root, path) -> path.merge(root, QTY));
    rows.add(
        "path assign of one key", MAPS, WRITE, s -> s.entries(0, 1, s.newItem(0)), ITEMS::assign);
    rows.add(
        "path assign of n keys",
        MAPS,
        LINEAR,
        s -> s.entries(s.n() / 2, s.n() * 3 / 2, s.newItem(0)),
        ITEMS::assign);
    rows.add("path push", MAPS.negate(), WRITE, s -> ITEMS.push(s.root(), s.newItem(s.n())));
    rows.add(
        "path push of n values",
        MAPS.negate(),
        LINEAR,
        s -> s.forEachId(s::newItem).toArray(),
        (root, items) -> ITEMS.push(root, items));
    rows.add("path insert", LISTS, WRITE, s -> ITEMS.insert(s.root(), s.newItem(s.n()), s.n() / 2));
    rows.add("path clear", ALL, WRITE, s -> ITEMS.clear(s.root()));
    rows.add("path first, update at the head", ALL, WRITE, s -> HEAD.key("qty").set(s.root(), 2));
    rows.add("path first, delete at the head", ALL, WRITE, s -> HEAD.delete(s.root()));
  }

  private static void wildcards(Rows rows) {
    PathOptic even = ITEMS.each().where(item -> ID.get(item) instanceof Integer id && id % 2 == 0);
    rows.add(
        "path * get and has",
        ALL,
        LINEAR,
        s -> EVERY_QTY.has(s.root()) ? EVERY_QTY.get(s.root()) : null);
    rows.add("path * explain", ALL, LINEAR, s -> EVERY_QTY.explain(s.root()));
    rows.add("path * update", ALL, LINEAR, s -> EVERY_QTY.update(s.root(), v -> v + 1));
    rows.add("path * delete", ALL, LINEAR, s -> ITEMS.each().delete(s.root()));
    rows.add("path * where, merge", ALL, LINEAR, s -> even.merge(s.root(), QTY));
    rows.add("path * where, delete", ALL, LINEAR, s -> even.delete(s.root()));
  }

  /** Only where one write copies little, or n of them would rightly be quadratic. */
  private static void repeatedWrites(Rows rows) {
    Predicate<Holder> frozen = holder -> holder.write() == CONSTANT;
    rows.add(
        "path first, delete until empty",
        frozen,
        LINEAR,
        s -> repeat(s, (root, id) -> HEAD.delete(root)));
    rows.add(
        "path push, n times",
        frozen.and(MAPS.negate()),
        LINEAR,
        s -> repeat(s, (root, id) -> ITEMS.push(root, s.newItem(id))));
    rows.add(
        "path update by plus, n times",
        frozen.and(LISTS),
        LINEAR,
        s ->
            repeat(
                s,
                (root, id) ->
                    ITEMS.update(root, (PVector<Object> list) -> list.plus(s.newItem(id)))));
    rows.add(
        "path update by plus",
        frozen.and(MAPS),
        CONSTANT,
        s -> ITEMS.update(s.root(), (PMap<String, Object> map) -> map.plus("new", s.newItem(0))));
    rows.add(
        "path update by minus and plus",
        frozen.and(SETS),
        CONSTANT,
        s ->
            ITEMS.update(
                s.root(), (PSet<Object> set) -> set.minus(new Item(0, 1)).plus(s.newItem(0))));
    rows.addSized(
        "path update by plus: TreePVector in a record",
        CONSTANT,
        n -> new Holder.Listed(TreePVector.from(items(n)), 0),
        root -> ITEMS.update(root, (PVector<Item> list) -> list.plus(new Item(-1, 1))));
    rows.addSized(
        "path update by plus: HashTreePSet in a record",
        CONSTANT,
        n -> new Holder.Tagged(HashTreePSet.from(items(n)), 0),
        root -> ITEMS.update(root, (PSet<Item> set) -> set.plus(new Item(-1, 1))));
  }

  private static List<Item> items(int n) {
    return IntStream.range(0, n).mapToObj(id -> new Item(id, 1)).toList();
  }

  private static Object repeat(Subject subject, BiFunction<Object, Integer, Object> write) {
    Object root = subject.root();
    for (int id = 0; id < subject.n(); id++) {
      root = write.apply(root, id);
    }
    return root;
  }

  private static PathOptic qty(Subject subject) {
    return subject.middle().key("qty");
  }

  private static List<Map<String, Integer>> linkedHashMaps(int n) {
    Map<String, Integer> entries = new HashMap<>();
    IntStream.range(0, n).forEach(id -> entries.put(Holder.key(id), id));
    return IntStream.range(0, 100)
        .<Map<String, Integer>>mapToObj(i -> new LinkedHashMap<>(entries))
        .toList();
  }
}

package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.CONSTANT;
import static dev.loupe.benchmarks.scaling.Job.LINEAR;
import static dev.loupe.benchmarks.scaling.Job.READ;
import static dev.loupe.benchmarks.scaling.Job.WRITE;
import static dev.loupe.benchmarks.scaling.Rows.ADDRESSED;
import static dev.loupe.benchmarks.scaling.Rows.ALL;
import static dev.loupe.benchmarks.scaling.Rows.MAPS;
import static dev.loupe.benchmarks.scaling.Rows.RECORDS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.loupe.jackson.Json;
import dev.loupe.jackson.LoupeModule;
import dev.loupe.jackson.MappedJson;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.function.Predicate;
import tools.jackson.databind.json.JsonMapper;

/** {@link Json} and {@link MappedJson}. */
final class JsonRows {
  private static final MappedJson MAPPED =
      Json.using(JsonMapper.builder().addModule(new LoupeModule()).build());

  /** One holder of each family, for operations that see only its JSON. */
  private static final Predicate<Holder> FROZEN = RECORDS.and(holder -> holder.write() == CONSTANT);

  private JsonRows() {}

  static void addTo(Rows rows) {
    rows.add("Json.write", ALL, LINEAR, s -> Json.write(s.root()));
    rows.add("Json.writePretty", FROZEN, LINEAR, s -> Json.writePretty(s.root()));
    rows.add("Json.parse", FROZEN, LINEAR, JsonRows::text, (root, text) -> Json.parse(text));
    rows.add("Json.read", FROZEN, LINEAR, JsonRows::text, (root, text) -> Json.read(stream(text)));
    rows.addSized(
        "Json.readLines",
        LINEAR,
        n -> "{\"id\":1}\n".repeat(n),
        text -> Json.readLines(stream(text)));
    rows.addSized(
        "Json.lines",
        LINEAR,
        n -> "{\"id\":1}\n".repeat(n),
        text -> Json.lines(stream(text)).count());

    Map<String, Integer> qty = Map.of("qty", 2);
    rows.add(
        "MappedJson.read of text",
        FROZEN,
        LINEAR,
        JsonRows::text,
        (root, text) -> MAPPED.read(text, root.getClass()));
    rows.add(
        "MappedJson.read of a parsed value",
        FROZEN,
        LINEAR,
        s -> requireNonNull(Json.parse(text(s))),
        (root, parsed) -> MAPPED.read(parsed, root.getClass()));
    rows.add(
        "MappedJson.merge beside the container",
        RECORDS,
        CONSTANT,
        s -> MAPPED.merge(s.root(), "{\"count\":1}"));
    rows.add(
        "MappedJson.mergePatch beside the container",
        RECORDS,
        CONSTANT,
        s -> MAPPED.mergePatch(s.root(), "{\"count\":1}"));
    rows.add(
        "MappedJson.merge of one key",
        RECORDS.and(MAPS),
        WRITE,
        s -> Json.write(Map.of("items", s.entries(0, 1, qty))),
        (root, text) -> MAPPED.merge(root, text));
    rows.add(
        "MappedJson.merge of all",
        RECORDS,
        LINEAR,
        s -> Json.write(s.withEveryQty(2)),
        (root, text) -> MAPPED.merge(root, text));
    rows.add(
        "MappedJson.mergePatch that deletes half",
        RECORDS.and(MAPS),
        LINEAR,
        s -> Json.write(Map.of("items", s.entries(0, s.n() / 2, null))),
        (root, text) -> MAPPED.mergePatch(root, text));
    rows.add(
        "MappedJson.apply of one operation",
        RECORDS.and(ADDRESSED),
        WRITE,
        s -> MAPPED.writePatch(PatchRows.oneChange(s)),
        (root, text) -> MAPPED.apply(root, text));
    rows.add(
        "MappedJson.apply of a diff of all",
        RECORDS,
        LINEAR,
        s -> MAPPED.writePatch(PatchRows.allChanged(s)),
        (root, text) -> MAPPED.apply(root, text));
    rows.add(
        "MappedJson.writePatch of one operation",
        RECORDS.and(ADDRESSED),
        READ,
        PatchRows::oneChange,
        (root, patch) -> MAPPED.writePatch(patch));
    rows.add(
        "MappedJson.writePatch of a diff of all",
        RECORDS,
        LINEAR,
        PatchRows::allChanged,
        (root, patch) -> MAPPED.writePatch(patch));
  }

  private static String text(Subject subject) {
    return Json.write(subject.root());
  }

  private static ByteArrayInputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}

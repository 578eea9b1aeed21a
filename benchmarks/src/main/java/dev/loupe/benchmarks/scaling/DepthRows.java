package dev.loupe.benchmarks.scaling;

import static dev.loupe.benchmarks.scaling.Job.LINEAR;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.PathOptic;
import dev.loupe.jackson.Json;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Operations on long paths and deep values. */
final class DepthRows {
  private record Nest(PathOptic path, Object root, Object changed, Patch patch) {
    static Nest of(int n) {
      PathOptic path = Optics.path(text(n));
      Object root = path.set(Map.of(), 1);
      Object changed = path.set(root, 2);
      return new Nest(path, root, changed, Patch.diff(root, changed));
    }
  }

  private DepthRows() {}

  static void addTo(Rows rows) {
    // A path that was parsed lately is cached, so each call makes new text.
    Random suffixes = new Random(1);
    rows.addSized(
        "deep Optics.path",
        LINEAR,
        DepthRows::text,
        text -> Optics.path(text + suffixes.nextInt()));
    rows.addSized("deep Optics.pointer", LINEAR, n -> "/a".repeat(depth(n)), Optics::pointer);
    rows.addSized(
        "deep Optics.at",
        LINEAR,
        n -> Collections.nCopies(depth(n), "a").toArray(),
        segments -> Optics.at(segments));
    rows.addSized("Optics.escape", LINEAR, n -> "a.".repeat(n), Optics::escape);
    nested(
        rows,
        "path andThen and toString",
        nest -> Optics.path("b").andThen(nest.path()).toString());
    nested(rows, "path get", nest -> nest.path().get(nest.root()));
    nested(rows, "path explain", nest -> nest.path().explain(nest.root()));
    nested(rows, "path set", nest -> nest.path().set(nest.root(), 2));
    nested(rows, "Edit", nest -> Optics.edit(nest.root()).set(nest.path(), 2).value());
    nested(rows, "Deep.freeze and thaw", nest -> Deep.freeze(Deep.thaw(nest.root())));
    nested(rows, "Deep.equal", nest -> Deep.equal(nest.root(), nest.changed()));
    nested(rows, "Deep.merge", nest -> Deep.merge(nest.root(), nest.changed()));
    nested(rows, "Deep.omit", nest -> Deep.omit(nest.root(), nest.path()));
    nested(rows, "Deep.flatten and unflatten", nest -> Deep.unflatten(Deep.flatten(nest.root())));
    nested(rows, "Patch.diff", nest -> Patch.diff(nest.root(), nest.changed()));
    nested(rows, "Patch.apply", nest -> nest.patch().apply(nest.root()));
    nested(rows, "Json.write and parse", nest -> Json.parse(Json.write(nest.root())));
  }

  private static void nested(Rows rows, String name, Function<Nest, @Nullable Object> call) {
    rows.addSized("deep " + name, LINEAR, Nest::of, call);
  }

  /** At most 800, which is within the limits. */
  private static int depth(int n) {
    return n / 25;
  }

  private static String text(int n) {
    return "a" + ".a".repeat(depth(n) - 1);
  }
}

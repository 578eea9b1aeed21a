package dev.loupe.jackson;

import static java.util.Objects.requireNonNull;

import dev.loupe.Deep;
import dev.loupe.Patch;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Found;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.walk.Chain;
import dev.loupe.internal.walk.Merge;
import dev.loupe.optic.OpticException;
import dev.loupe.structure.Structure.Kind;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/**
 * Merges and patches records with JSON in the form that your own mapper reads and writes. Get one
 * from {@link Json#using}.
 *
 * <pre>{@code
 * MappedJson json = Json.using(mapper);
 * order = json.merge(order, "{\"paid_at\": \"2026-03-01T09:30:00Z\"}");
 * String stored = json.write(Patch.diff(before, after));
 * Order again = json.apply(Patch.from(Json.parse(stored)), before);
 * }</pre>
 *
 * <p>The mapper converts only the values that the JSON gives, so every other branch is shared. An
 * unknown property, a path to a read-only one and a conversion that loses digits are each an {@link
 * OpticException}. An instance is thread-safe, and keeps what it learns about each class, so reuse
 * it.
 */
public final class MappedJson {
  private final Mapper mapper;
  private final PatchTranslator translator;
  private final Fit fit;

  MappedJson(ObjectMapper mapper) {
    this.mapper = new Mapper(requireNonNull(mapper, "mapper"));
    this.translator = new PatchTranslator(this.mapper);
    this.fit = new Fit(new MapperConverter(this.mapper));
  }

  /**
   * Merges JSON text at every level, as {@link Deep#merge(Object, Object)} does.
   *
   * @param <S> the type of the target
   * @param target the value to merge into
   * @param json the text, which {@link Json#parse} reads
   * @return a copy, or the target itself if nothing changed
   * @throws OpticException if the text is malformed or does not fit the target
   */
  public <S extends @Nullable Object> S merge(S target, String json) {
    return merge(target, Json.parse(json));
  }

  /**
   * Merges parsed JSON at every level, as {@link Deep#merge(Object, Object)} does.
   *
   * @param <S> the type of the target
   * @param target the value to merge into
   * @param parsed maps and lists, or a {@code JsonNode}
   * @return a copy, or the target itself if nothing changed
   * @throws OpticException if the JSON does not fit the target
   */
  public <S extends @Nullable Object> S merge(S target, @Nullable Object parsed) {
    return run(target, parsed, Merge.Style.DEEP);
  }

  /**
   * Applies the text of an RFC 7396 merge patch, in which a null deletes.
   *
   * @param <S> the type of the target
   * @param target the value to merge into
   * @param json the text, which {@link Json#parse} reads
   * @return a copy, or the target itself if nothing changed
   * @throws OpticException if the text is malformed or does not fit the target
   */
  public <S extends @Nullable Object> S mergePatch(S target, String json) {
    return mergePatch(target, Json.parse(json));
  }

  /**
   * Applies a parsed RFC 7396 merge patch, in which a null deletes.
   *
   * @param <S> the type of the target
   * @param target the value to merge into
   * @param parsed maps and lists, or a {@code JsonNode}
   * @return a copy, or the target itself if nothing changed
   * @throws OpticException if the JSON does not fit the target
   */
  public <S extends @Nullable Object> S mergePatch(S target, @Nullable Object parsed) {
    return run(target, parsed, Merge.Style.PATCH);
  }

  /**
   * Applies an RFC 6902 patch whose paths and values are in the mapper's form, all or nothing.
   *
   * @param <S> the type of the root
   * @param patch the patch, usually {@code Patch.from(Json.parse(text))}
   * @param root the value to start from
   * @return a copy, or the root itself if nothing changed
   * @throws OpticException if an operation fails, with its index and path
   */
  public <S extends @Nullable Object> S apply(Patch patch, S root) {
    return translator.translate(patch).apply(root, fit);
  }

  /**
   * Writes a patch for {@link #apply}. One from {@link Patch#diff} gets the mapper's property names
   * in its paths and the mapper's form in its values. A change to a property that the mapper does
   * not write is left out.
   *
   * @param patch the patch
   * @return RFC 6902 text on one line
   * @throws OpticException if the mapper cannot write a value
   */
  public String write(Patch patch) {
    return Json.write(translator.translate(patch).toList(UnaryOperator.identity()));
  }

  private <S extends @Nullable Object> S run(S target, @Nullable Object source, Merge.Style style) {
    Layout given = Layout.of(source);
    if (Layout.kindOf(target) == Kind.RECORD && (given == null || !given.isKeyed())) {
      throw new OpticException(
          "Cannot merge into "
              + Found.type(target)
              + ": the JSON is "
              + Found.type(source)
              + ". Give an object.");
    }
    return Values.cast(new Merge(source, style).converting(fit).run(Chain.path(List.of()), target));
  }
}

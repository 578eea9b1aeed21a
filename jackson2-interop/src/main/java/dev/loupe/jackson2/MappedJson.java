package dev.loupe.jackson2;

import dev.loupe.internal.Values;
import dev.loupe.internal.mapped.MappedPatches;
import dev.loupe.optic.OpticException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Patches values with JSON in the form that your own mapper reads and writes. Get one from {@link
 * Json#using}.
 *
 * <p>A patch means what it would mean on the document that the mapper writes. What the mapper hides
 * is kept, and untouched branches are shared. Use {@link #writable} for text that you do not trust.
 * An instance is thread-safe, and keeps what it learns about each class, so reuse it.
 */
public final class MappedJson {
  private final MappedPatches patches;

  MappedJson(MappedPatches patches) {
    this.patches = patches;
  }

  /**
   * Gives an instance for untrusted text, which may change only what some paths cover.
   *
   * <p>A change anywhere else is {@code NOT_ALLOWED}; sending back an unchanged value is no change.
   * A patch can name and see only what is in the mapper's document, and may have 10,000 operations
   * and 10 million characters. The message of a refusal is safe to send to the client. A second
   * call can only narrow what the first allows.
   *
   * @param paths paths in the mapper's names, such as {@code phones.*.number}, each of which covers
   *     all below it
   * @return a thread-safe object to keep and reuse; this one is not changed
   * @throws OpticException if a path is malformed
   */
  public MappedJson writable(String... paths) {
    return new MappedJson(patches.writable(paths));
  }

  /**
   * Applies the text of an RFC 6902 patch, all or nothing.
   *
   * @param <S> the type of the root
   * @param root the value to start from
   * @param json the text
   * @return a copy, or the root itself if nothing changed
   * @throws OpticException if the text is malformed, or an operation fails
   */
  public <S extends @Nullable Object> S apply(S root, String json) {
    return Values.cast(patches.apply(root, patches.parsePatch(json)));
  }

  /**
   * Applies the text of an RFC 7396 merge patch, in which a null deletes.
   *
   * @param <S> the type of the target
   * @param target the value to merge into, which is not null
   * @param json the text
   * @return a copy, or the target itself if nothing changed
   * @throws OpticException if the text is malformed or does not fit the target
   */
  public <S extends @Nullable Object> S mergePatch(S target, String json) {
    return Values.cast(patches.merge(target, patches.parse(json), /* nullDeletes= */ true));
  }

  /**
   * Finds the patch between the documents that the mapper writes for two values.
   *
   * @param before the old value
   * @param after the new value
   * @return RFC 6902 text on one line
   * @throws OpticException if the mapper cannot write a value
   */
  public String diff(@Nullable Object before, @Nullable Object after) {
    return JsonText.write(patches.diff(before, after).toList(UnaryOperator.identity()));
  }
}

package dev.loupe.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.optic.OpticException;
import java.io.Serial;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way out of a walk. The code that throws it knows the problem, the frames that it
 * passes add where it happened, and the entry point turns it into a plain {@link OpticException}.
 * So nothing tracks a location while all goes well, and an {@code OpticException} from an optic
 * inside a user's function passes through unchanged.
 */
public final class Refusal extends OpticException {
  @Serial private static final long serialVersionUID = 1;

  private final ArrayDeque<String> below = new ArrayDeque<>();
  private int step = -1;

  public Refusal(String problemAndRemedy) {
    this(Kind.OTHER, problemAndRemedy);
  }

  public Refusal(Kind kind, String problemAndRemedy) {
    super(problemAndRemedy, kind, "", java.util.OptionalInt.empty());
  }

  /** The exception for the caller has the trace, and some refusals are never thrown. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }

  /** Notes the step that failed, unless a later step already did. */
  @CanIgnoreReturnValue
  public Refusal atStep(int index) {
    if (step < 0) {
      step = index;
    }
    return this;
  }

  /** Notes that the failure is inside the child with this key. */
  @CanIgnoreReturnValue
  public Refusal inside(@Nullable Object key) {
    below.addFirst(key instanceof Integer ? "[" + key + "]" : PathText.key(key));
    return this;
  }

  public int step() {
    return step;
  }

  /** Gives the exception for the caller. {@code attempt} completes "Cannot ...". */
  public OpticException report(String attempt) {
    String inside = PathText.shorten(PathText.join(String.join("", below)));
    return new OpticException(
        "Cannot " + attempt + (below.isEmpty() ? "" : ", in " + inside) + ": " + getMessage(),
        kind(),
        PathText.join(String.join("", below)),
        java.util.OptionalInt.empty());
  }
}

package dev.loupe.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.loupe.optic.OpticException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts on Loupe's own failures. */
public final class Refusals {
  private Refusals() {}

  /** Asserts a plain {@link OpticException} whose message has all the parts. */
  public static void assertRefused(ThrowingCallable call, String... parts) {
    assertThatThrownBy(call)
        .isExactlyInstanceOf(OpticException.class)
        .hasMessageContainingAll(parts);
  }

  /** Gives the plain {@link OpticException} that a call must throw. */
  public static OpticException refusalOf(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isExactlyInstanceOf(OpticException.class);
    return (OpticException) thrown;
  }
}

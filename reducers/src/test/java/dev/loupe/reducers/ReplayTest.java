package dev.loupe.reducers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.optic.OpticException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private final IllegalStateException rejection = new IllegalStateException("rejected");
  private final Reducer<String, String> append =
      (text, event) -> {
        if (event.equals("secret")) {
          throw rejection;
        }
        return text + event;
      };

  @Test
  void eventsApplyInOrder() {
    assertThat(append.replay(">", List.of("a", "b", "c"))).isEqualTo(">abc");
    assertThat(append.replay(">", List.of())).isEqualTo(">");
  }

  @Test
  void aParallelStreamAppliesInOrderToo() {
    List<String> events = IntStream.range(0, 2_000).mapToObj(i -> i + ",").toList();
    assertThat(append.replay("", events.parallelStream())).isEqualTo(String.join("", events));
  }

  @Test
  void eachEventOfAStreamIsReducedBeforeTheNextIsRead() {
    AtomicInteger read = new AtomicInteger();
    Reducer<Integer, Integer> readAhead = (most, event) -> Math.max(most, read.get() - event);
    assertThat(readAhead.replay(0, Stream.generate(read::incrementAndGet).limit(5_000))).isZero();
    assertThat(read).hasValue(5_000);
  }

  @Test
  void theReducersOwnExceptionSaysAtWhichEvent() {
    assertThatThrownBy(() -> append.replay("", List.of("a", "b", "secret", "c")))
        .isSameAs(rejection);
    assertThat(rejection.getSuppressed()).hasSize(1);
    assertThat(rejection.getSuppressed()[0])
        .isExactlyInstanceOf(OpticException.class)
        .hasMessageContainingAll("event 2 (counted from 0)", "the reducer failed on String")
        .hasMessageNotContaining("secret");
  }

  @Test
  void anEventThatCannotBeReadIsNamedToo() {
    Reducer<Integer, Integer> sum = Integer::sum;
    assertThatThrownBy(() -> sum.replay(0, Stream.of("1", "x").map(Integer::valueOf)))
        .isInstanceOf(NumberFormatException.class)
        .hasStackTraceContaining("event 1 (counted from 0): it could not be read");
    assertThatThrownBy(() -> sum.replay(0, Arrays.asList(1, 2, null)))
        .isInstanceOf(NullPointerException.class)
        .hasStackTraceContaining("event 2 (counted from 0): it could not be read");
  }
}

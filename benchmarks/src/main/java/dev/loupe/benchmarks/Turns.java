package dev.loupe.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The JVM of one heat. The contestants take short turns under JMH, so that a host that slows down
 * for a second slows down both sides of a ratio. A contestant's figure is the median of its turns.
 */
public final class Turns {
  /** Later sweeps recompile what another contestant's first one made the JIT throw away. */
  private static final int WARM_UP_SWEEPS = 3;

  /** The end of a first iteration discards the compiled loop, which had never seen its exit. */
  private static final int WARM_UP_ITERATIONS = 2;

  private static final int WARM_UP_MILLIS = 50;
  private static final int HARNESS_MILLIS = 15;

  private Turns() {}

  /** Takes a file and the contestants' names, and writes a line for each: its figure. */
  public static void main(String[] arguments)
      throws IOException, RunnerException, JMException, InterruptedException {
    Effort effort = Effort.current();
    List<Contestant> all = Stream.of(arguments).skip(1).map(Contestant::new).toList();
    List<Contestant> timed = all.stream().filter(Turns::takesTurns).toList();
    for (int sweep = 0; effort != Effort.SMOKE && sweep < WARM_UP_SWEEPS; sweep++) {
      for (Contestant one : timed) {
        run(one, WARM_UP_ITERATIONS, WARM_UP_MILLIS * one.patience());
        awaitCompiler();
      }
    }
    Map<Contestant, List<Double>> turns = new HashMap<>();
    for (int turn = 0; turn < effort.turns; turn++) {
      for (Contestant one : timed) {
        turns.computeIfAbsent(one, key -> new ArrayList<>()).add(run(one, 1, effort.turnMillis));
      }
    }
    List<String> figures = new ArrayList<>();
    for (Contestant one : all) {
      List<Double> own = turns.get(one);
      if (own == null) {
        own = List.of(one.countsRetention() ? Memory.measure(one) : run(one, 1, effort.turnMillis));
      } else if (effort == Effort.QUICK) {
        // Turns that keep falling show a warm-up that was too short.
        System.err.println(
            "  "
                + one.name()
                + own.stream()
                    .map(time -> String.format(Locale.ROOT, " %.1f", time))
                    .collect(Collectors.joining()));
      }
      figures.add(own.stream().sorted().toList().get(own.size() / 2).toString());
    }
    Files.write(Path.of(arguments[0]), figures);
  }

  /**
   * Waits until the JIT has nothing left to do. One large method can take it a second, which is
   * longer than a warm-up, and the turns would then time code that is not yet optimised.
   */
  private static void awaitCompiler() throws JMException, InterruptedException {
    ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
    while (ManagementFactory.getPlatformMBeanServer()
        .invoke(commands, "compilerQueue", null, null)
        .toString()
        .contains("::")) {
      Thread.sleep(20);
    }
  }

  static double seconds(Contestant one, Effort effort) {
    int warmUp =
        WARM_UP_SWEEPS * (WARM_UP_ITERATIONS * WARM_UP_MILLIS * one.patience() + HARNESS_MILLIS);
    int turn = effort.turnMillis + HARNESS_MILLIS;
    return (takesTurns(one) ? warmUp + effort.turns * turn : turn) / 1e3;
  }

  private static boolean takesTurns(Contestant one) {
    return !one.countsRetention() && !one.countsAllocation() && !one.isCold();
  }

  @CanIgnoreReturnValue
  private static double run(Contestant one, int iterations, int millis) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote("benchmarks." + one.benchmark()) + "$")
            .forks(one.isCold() ? 1 : 0)
            .warmupIterations(0)
            .measurementIterations(iterations)
            .measurementTime(TimeValue.milliseconds(millis))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    one.parameters().forEach(options::param);
    if (one.countsAllocation()) {
      options.addProfiler(GCProfiler.class);
    }
    RunResult result = new Runner(options.build()).runSingle();
    return one.countsAllocation()
        ? Math.round(
            requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore())
        : result.getPrimaryResult().getScore();
  }
}

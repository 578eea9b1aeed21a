package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.testing.Data;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** A component that is declared as a sequenced type keeps its order, and is not sorted. */
@EnabledForJreRange(min = JRE.JAVA_21, disabledReason = "Sequenced collections came with JDK 21")
class SequencedComponentTest {
  @Test
  @SuppressWarnings("JdkObsolete") // Its reversed view is a LinkedList too.
  void aViewBecomesAContainerInTheSameOrder(@TempDir Path folder) throws Exception {
    // Source level 17 cannot name these types, so the record is compiled here.
    Path source =
        Files.writeString(
            folder.resolve("Ordered.java"),
            "import java.util.*; public record Ordered(SequencedMap<String, Integer> map,"
                + " SequencedSet<String> set, LinkedList<String> list) {}");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-proc:none", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Object before =
          loader
              .loadClass("Ordered")
              .getConstructors()[0]
              .newInstance(
                  JdkContainers.unmodifiable("Map", Data.map("z", 1, "a", 2)),
                  JdkContainers.unmodifiable("Set", new LinkedHashSet<>(List.of("z", "a"))),
                  JdkContainers.reversed(new LinkedList<>(List.of("a", "z"))));
      Object after = Optics.path("map.z").set(before, 5);
      after = Optics.path("set").push(after, "m");
      after = Optics.path("list[0]").set(after, "y");
      assertThat(after).hasToString("Ordered[map={z=5, a=2}, set=[z, a, m], list=[y, a]]");
      assertThat(before).hasToString("Ordered[map={z=1, a=2}, set=[z, a], list=[z, a]]");
    }
  }
}

package dev.loupe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.loupe.optic.OpticException;
import dev.loupe.testing.Documents;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/** The cases recorded from object-path-immutable 4.1.2 and object-path 0.11.8. */
class ConformanceTest {
  enum Containers {
    JDK,
    PCOLLECTIONS,
    FROZEN
  }

  @ParameterizedTest
  @EnumSource
  void everyRecordedCaseHolds(Containers containers) throws IOException {
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("/object-path-immutable.jsonl")) {
      lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    assertThat(lines).hasSize(1_500);
    for (String line : lines) {
      Map<?, ?> example = JsonMapper.shared().readValue(line, Map.class);
      Object doc = in(containers, example.get("doc"));
      Object before = Documents.canonical(doc);
      if (example.containsKey("read")) {
        PathOptic path = path(example.get("read"));
        assertThat(path.has(doc)).as(line).isEqualTo(example.get("present"));
        assertHolds(line, path.get(doc), example.get("expect"));
      } else if (example.containsKey("error")) {
        assertThatThrownBy(() -> oneByOne(containers, doc, example), "%s", line)
            .isExactlyInstanceOf(OpticException.class);
      } else {
        assertHolds(line, oneByOne(containers, doc, example), example.get("expect"));
      }
      assertThat(Documents.canonical(doc)).as(line).isEqualTo(before);
    }
  }

  private static void assertHolds(String line, Object actual, Object expected) {
    assertThat(Documents.canonical(actual)).as(line).isEqualTo(Documents.canonical(expected));
  }

  private static Object in(Containers containers, Object value) {
    return switch (containers) {
      case JDK -> value;
      case PCOLLECTIONS -> Documents.inPcollections(value);
      case FROZEN -> Deep.freeze(value);
    };
  }

  private static PathOptic path(Object path) {
    return path instanceof List<?> segments
        ? Optics.at(segments.toArray())
        : Optics.path((String) path);
  }

  @CanIgnoreReturnValue
  private static Object oneByOne(Containers containers, Object doc, Map<?, ?> example) {
    Object root = doc;
    for (Object each : (List<?>) example.get("steps")) {
      Map<?, ?> step = (Map<?, ?>) each;
      PathOptic path = path(step.get("path"));
      Object value = in(containers, step.get("value"));
      root =
          switch ((String) (step.containsKey("fn") ? step.get("fn") : step.get("op"))) {
            case "set" -> path.set(root, value);
            case "del", "delete" -> path.delete(root);
            case "merge" -> path.merge(root, value);
            case "assign" -> path.assign(root, value);
            case "push" ->
                path.push(root, ((List<?>) in(containers, step.get("values"))).toArray());
            case "insert" -> path.insert(root, value, (Integer) step.get("at"));
            case "double" -> path.update(root, v -> v * 2);
            case "half" -> path.update(root, v -> v / 2);
            case "box" -> path.update(root, (Object v) -> Collections.singletonList(v));
            default -> throw new AssertionError(step);
          };
    }
    return root;
  }
}

package dev.loupe.reducers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class HistoryMapperTest {
  @Test
  void aMapperWritesTheWholeHistory() {
    History<Integer> history = History.of(1, 5).push(2).push(3).push(4).undo().undo();
    JsonMapper mapper = JsonMapper.shared();
    assertThat(mapper.readValue(mapper.writeValueAsString(history), Object.class))
        .isEqualTo(Map.of("past", List.of(1), "state", 2, "future", List.of(3, 4), "limit", 5));
  }
}

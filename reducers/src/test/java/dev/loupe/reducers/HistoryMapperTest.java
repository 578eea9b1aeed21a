package dev.loupe.reducers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.loupe.Deep;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class HistoryMapperTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  @JsonSubTypes({@JsonSubTypes.Type(Dot.class), @JsonSubTypes.Type(Line.class)})
  sealed interface Shape {}

  record Dot(int x) implements Shape {}

  record Line(int from, int to) implements Shape {}

  record Drawing(History<List<Shape>> layers) {}

  /** Both leave out what is empty, as many applications' mappers do. */
  enum Jackson {
    TWO,
    THREE;

    private static final ObjectMapper OLD =
        new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY);
    private static final JsonMapper NEW =
        JsonMapper.builder()
            .changeDefaultPropertyInclusion(
                all -> all.withValueInclusion(JsonInclude.Include.NON_EMPTY))
            .build();

    String write(Object value, Type type) throws IOException {
      return this == TWO
          ? OLD.writerFor(OLD.constructType(type)).writeValueAsString(value)
          : NEW.writerFor(NEW.constructType(type)).writeValueAsString(value);
    }

    Object read(String json, Type type) throws IOException {
      return this == TWO
          ? OLD.readValue(json, OLD.constructType(type))
          : NEW.readValue(json, NEW.constructType(type));
    }
  }

  private static final Type SHAPES = new TypeReference<History<Shape>>() {}.getType();
  private static final History<Shape> SAMPLE =
      History.<Shape>of(new Dot(1), 5)
          .push(new Line(1, 2))
          .push(new Dot(3))
          .push(new Dot(4))
          .push(new Line(4, 5))
          .undo()
          .undo();

  @ParameterizedTest
  @EnumSource
  void theStoredSampleOpensAndIsWrittenAgain(Jackson mapper) throws IOException {
    try (InputStream in = HistoryMapperTest.class.getResourceAsStream("stored-history.json")) {
      String stored = new String(in.readAllBytes(), UTF_8);
      assertThat(mapper.read(stored, SHAPES)).isEqualTo(SAMPLE);
      Object parsed = mapper.read(stored, Object.class);
      assertThat(mapper.read(mapper.write(SAMPLE, SHAPES), Object.class)).isEqualTo(parsed);
      assertThat(History.from(Deep.omit(parsed, "*.type", "*.*.type"), Shape.class))
          .isEqualTo(SAMPLE);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGenericStateKeepsItsTypesInARecord(Jackson mapper) throws IOException {
    Drawing drawing =
        new Drawing(
            History.<List<Shape>>of(List.of(), 2).push(List.of(new Dot(1), new Line(1, 2))));
    assertThat(mapper.read(mapper.write(drawing, Drawing.class), Drawing.class)).isEqualTo(drawing);
  }

  @ParameterizedTest
  @EnumSource
  void nullStatesAndEmptyListsSurvive(Jackson mapper) throws IOException {
    History<Shape> blank = History.of(null, 2);
    for (History<Shape> history : List.of(blank, blank.push(new Dot(1)).push(null).undo())) {
      assertThat(mapper.read(mapper.write(history, SHAPES), SHAPES)).isEqualTo(history);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedFormIsRefused(Jackson mapper) {
    Map.of(
            "{'past':[],'future':[],'limit':1}", "state",
            "{'past':[],'state':null,'future':[]}", "limit",
            "{'past':null,'state':null,'future':[],'limit':1}", "is null",
            "{'past':[null],'state':null,'future':[null],'limit':1}", "less than")
        .forEach(
            (json, cause) ->
                assertThatThrownBy(() -> mapper.read(json.replace('\'', '"'), SHAPES))
                    .hasMessageContaining(cause));
  }
}

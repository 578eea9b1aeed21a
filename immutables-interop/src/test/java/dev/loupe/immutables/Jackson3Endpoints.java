package dev.loupe.immutables;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.loupe.jackson.Json;
import dev.loupe.jackson.MappedJson;
import dev.loupe.testing.mapped.Endpoint;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** Sets up Jackson 3 for the tests that both Jacksons share. */
final class Jackson3Endpoints {
  private Jackson3Endpoints() {}

  static Endpoint of(Endpoint.Setup setup) {
    JsonMapper.Builder builder = JsonMapper.builder();

    switch (setup) {
      case DEFAULT -> {}
      case VIEW ->
          builder
              .defaultSerializationView(Endpoint.class)
              .defaultDeserializationView(Endpoint.class);
      case SNAKE_CASE -> builder.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
      case NON_NULL ->
          builder.changeDefaultPropertyInclusion(
              any ->
                  JsonInclude.Value.construct(
                      JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL));
      case NON_EMPTY ->
          builder.changeDefaultPropertyInclusion(
              any ->
                  JsonInclude.Value.construct(
                      JsonInclude.Include.NON_EMPTY, JsonInclude.Include.NON_EMPTY));
      case TIMESTAMPS_AND_INDEXES ->
          builder
              .enable(
                  DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                  DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
              .enable(EnumFeature.WRITE_ENUMS_USING_INDEX);
      case LENIENT ->
          builder
              .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
              .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    }
    ObjectMapper mapper = builder.build();
    return of(mapper, Json.using(mapper));
  }

  private static Endpoint of(ObjectMapper mapper, MappedJson json) {
    return new Endpoint(
        value -> mapper.writeValueAsString(value),
        text -> mapper.readValue(text, Object.class),
        json::apply,
        json::mergePatch,
        json::diff,
        paths -> of(mapper, json.writable(paths)));
  }
}

package dev.loupe.immutables;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.loupe.jackson2.Json;
import dev.loupe.jackson2.MappedJson;
import dev.loupe.testing.mapped.Endpoint;

/** Sets up Jackson 2 for the tests that both Jacksons share. */
final class Jackson2Endpoints {
  private Jackson2Endpoints() {}

  static Endpoint of(Endpoint.Setup setup) {
    JsonMapper.Builder builder =
        JsonMapper.builder()
            .addModules(new Jdk8Module(), new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    switch (setup) {
      case DEFAULT, VIEW -> {}
      case SNAKE_CASE -> builder.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
      case NON_NULL ->
          builder.defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL));
      case NON_EMPTY ->
          builder.defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_EMPTY, JsonInclude.Include.NON_EMPTY));
      case TIMESTAMPS_AND_INDEXES ->
          builder
              .enable(
                  SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                  SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
              .enable(SerializationFeature.WRITE_ENUMS_USING_INDEX);
      case LENIENT ->
          builder
              .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
              .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
              .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES);
    }
    ObjectMapper mapper = builder.build();
    if (setup == Endpoint.Setup.VIEW) {
      mapper.setConfig(mapper.getSerializationConfig().withView(Endpoint.class));
      mapper.setConfig(mapper.getDeserializationConfig().withView(Endpoint.class));
    }
    return of(mapper, Json.using(mapper));
  }

  private static Endpoint of(ObjectMapper mapper, MappedJson json) {
    return new Endpoint(
        value -> {
          try {
            return mapper.writeValueAsString(value);
          } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
          }
        },
        text -> {
          try {
            return mapper.readValue(text, Object.class);
          } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
          }
        },
        json::apply,
        json::mergePatch,
        json::diff,
        paths -> of(mapper, json.writable(paths)));
  }
}

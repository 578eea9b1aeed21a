package dev.loupe.examples;

import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** How events and carts are stored, in a file and in Kafka alike. */
final class Codec {
  /** A missing component is an error, so that a damaged event cannot replay as a null. */
  static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES).build();

  private Codec() {}
}

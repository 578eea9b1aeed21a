package dev.loupe.examples;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What can happen to a cart. In JSON, the key {@code type} holds the record's name. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
sealed interface Event {
  record ItemAdded(String sku, int qty) implements Event {}

  record QuantityChanged(String sku, int qty) implements Event {}

  record ItemRemoved(String sku) implements Event {}

  record CityChanged(String city) implements Event {}
}

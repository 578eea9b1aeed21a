package dev.loupe.examples;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.state.Stores;

/** Folds a topic of events, keyed by cart, into a topic of carts. */
final class CartTopology {
  static final Serde<Event> EVENTS = serde(Event.class);
  static final Serde<Cart> CARTS = serde(Cart.class);

  private CartTopology() {}

  static Topology build() {
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream("cart-events", Consumed.with(Serdes.String(), EVENTS))
        .groupByKey()
        .aggregate(
            () -> Cart.EMPTY,
            (id, event, cart) -> Cart.REDUCER.reduce(cart, event),
            Materialized.<String, Cart>as(Stores.inMemoryKeyValueStore("cart-store"))
                .withValueSerde(CARTS))
        .toStream()
        .to("carts", Produced.with(Serdes.String(), CARTS));
    return builder.build();
  }

  private static <T> Serde<T> serde(Class<T> type) {
    return Serdes.serdeFrom(
        (topic, value) -> value == null ? null : Codec.JSON.writeValueAsBytes(value),
        (topic, bytes) -> bytes == null ? null : Codec.JSON.readValue(bytes, type));
  }
}

package dev.loupe.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TestOutputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaAggregationTest {
  private TopologyTestDriver driver;
  private TestInputTopic<String, Event> events;
  private TestOutputTopic<String, Cart> carts;

  @BeforeEach
  void start(@TempDir Path folder) {
    Properties settings = new Properties();
    settings.setProperty(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
    driver = new TopologyTestDriver(CartTopology.build(), settings);
    events =
        driver.createInputTopic(
            "cart-events", new StringSerializer(), CartTopology.EVENTS.serializer());
    carts =
        driver.createOutputTopic(
            "carts", new StringDeserializer(), CartTopology.CARTS.deserializer());
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  @Test
  void eachKeyReachesTheCartOfALocalReplay() {
    List<Event> first = RandomEvents.of(new Random(1), 50);
    List<Event> second = RandomEvents.of(new Random(2), 50);
    for (int i = 0; i < 50; i++) {
      events.pipeInput("first", first.get(i));
      events.pipeInput("second", second.get(i));
    }
    assertThat(carts.readKeyValuesToMap())
        .isEqualTo(
            Map.of(
                "first", Cart.REDUCER.replay(Cart.EMPTY, first),
                "second", Cart.REDUCER.replay(Cart.EMPTY, second)));
  }

  @Test
  void anEventThatTheReducerRefusesStopsTheStream() {
    assertThatThrownBy(() -> events.pipeInput("first", new Event.ItemAdded("tea", 0)))
        .hasRootCauseMessage("A quantity is at least 1");
    assertThat(carts.isEmpty()).isTrue();
  }
}

package dev.loupe.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.jackson.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventSourcingTest {
  @TempDir Path folder;

  @Test
  void aReplayReachesTheSameCartWithOrWithoutTheSnapshot() throws IOException {
    CartLog log = new CartLog(folder);
    log.append(new Event.ItemAdded("tea", 1));
    log.append(new Event.ItemAdded("milk", 2));
    log.saveSnapshot();
    log.append(new Event.QuantityChanged("tea", 3));

    assertThat(new CartLog(folder).cart()).isEqualTo(log.cart());
    Files.delete(folder.resolve("snapshot.json"));
    assertThat(new CartLog(folder).cart()).isEqualTo(log.cart());

    assertThat(folder.resolve("events.jsonl"))
        .hasContent(
            """
            {"type":"ItemAdded","sku":"tea","qty":1}
            {"type":"ItemAdded","sku":"milk","qty":2}
            {"type":"QuantityChanged","sku":"tea","qty":3}
            """);
  }

  @Test
  void restartsAndSnapshotsAtAnyPointLoseNothing() throws IOException {
    Random random = new Random(1);
    List<Event> events = RandomEvents.of(random, 60);
    for (int i = 0; i < events.size(); i++) {
      CartLog log = new CartLog(folder);
      assertThat(log.cart()).isEqualTo(Cart.REDUCER.replay(Cart.EMPTY, events.subList(0, i)));
      log.append(events.get(i));
      if (random.nextInt(5) == 0) {
        log.saveSnapshot();
      }
    }
  }

  @Test
  void eventsBeforeTheSnapshotAreNotParsed() throws IOException {
    CartLog log = new CartLog(folder);
    log.append(new Event.ItemAdded("tea", 1));
    log.saveSnapshot();
    Files.writeString(folder.resolve("events.jsonl"), "damaged\n");
    assertThat(new CartLog(folder).cart().items()).containsExactly(new Cart.Item("tea", 1));
  }

  @Test
  void aRefusedEventIsNotStored() throws IOException {
    CartLog log = new CartLog(folder);
    assertThatThrownBy(() -> log.append(new Event.ItemAdded("tea", 0)))
        .hasMessageContaining("least");
    assertThat(log.cart()).isSameAs(Cart.EMPTY);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"type\":\"ItemAdd", "{\"type\":\"ItemRemoved\"}\n"})
  void aDamagedEventStopsTheReplayAndIsNamed(String line) throws IOException {
    new CartLog(folder).append(new Event.ItemAdded("tea", 1));
    Files.writeString(folder.resolve("events.jsonl"), line, StandardOpenOption.APPEND);
    assertThatThrownBy(() -> new CartLog(folder)).hasStackTraceContaining("Cannot replay event 1 ");
  }

  @Test
  void onlyTheMapperWritesAnEventsType() {
    Event event = new Event.ItemAdded("tea", 1);
    assertThat(Json.write(event)).isEqualTo("{\"sku\":\"tea\",\"qty\":1}");
    assertThat(Codec.JSON.writeValueAsString(event)).startsWith("{\"type\":\"ItemAdded\",");
  }
}

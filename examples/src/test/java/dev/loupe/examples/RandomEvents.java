package dev.loupe.examples;

import dev.loupe.testing.Documents;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Events over so few products that they meet. */
final class RandomEvents {
  private RandomEvents() {}

  static List<Event> of(Random random, int count) {
    return Stream.generate(() -> next(random)).limit(count).toList();
  }

  private static Event next(Random random) {
    String sku = Documents.oneOf(random, List.of("tea", "milk", "crème\nfraîche"));
    return switch (random.nextInt(5)) {
      case 0 -> new Event.QuantityChanged(sku, 1 + random.nextInt(9));
      case 1 -> new Event.ItemRemoved(sku);
      case 2 -> new Event.CityChanged(Documents.oneOf(random, List.of("Oslo", "Tromsø")));
      default -> new Event.ItemAdded(sku, 1 + random.nextInt(9));
    };
  }
}

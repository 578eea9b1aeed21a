package dev.loupe;

import dev.loupe.testing.Documents;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.pcollections.ConsPStack;
import org.pcollections.OrderedPMap;
import org.pcollections.TreePMap;
import org.pcollections.TreePVector;

/** The records that the tests share. */
@SuppressWarnings("JdkObsolete") // Users have these, so Loupe must work on them.
final class Model {
  private Model() {}

  enum Tier {
    BASIC,
    GOLD {
      @Override
      public String toString() {
        return "gold!";
      }
    }
  }

  record Geo(double lat, float height, long cell, boolean exact) {}

  record Address(String city, int zip, Geo geo) {}

  record User(String name, Address address, User manager, Optional<String> nickname, Tier tier) {}

  record Item(String sku, int qty) {}

  sealed interface Payment {
    String label();
  }

  record Card(String label, String number) implements Payment {}

  record Cash(String label, long cents) implements Payment {}

  record Order(List<Item> items, Set<String> tags, Payment payment) {}

  record Shop(User owner, Map<String, Order> orders, Map<Integer, Long> stock) {}

  record Box<T>(T value) {}

  record Range(int from, int to) {
    static final AtomicInteger BUILT = new AtomicInteger();

    Range {
      BUILT.incrementAndGet();
      if (from > to) {
        throw new IllegalStateException("from > to");
      }
    }
  }

  /** A class that Loupe cannot open. */
  static final class Opaque {
    public String secret() {
      return "hunter2";
    }
  }

  static final Address OSLO = new Address("Oslo", 150, new Geo(59.9, 1.5f, 7, true));
  static final User ANN = new User("Ann", OSLO, null, Optional.empty(), Tier.BASIC);
  static final Order ORDER =
      new Order(
          List.of(new Item("a", 1), new Item("b", 2), new Item("c", 3)),
          Set.of("new"),
          new Card("main", "4111"));
  static final Shop SHOP = new Shop(ANN, Map.of("o1", ORDER), Map.of());

  static String word(Random random) {
    return "w" + random.nextInt(5);
  }

  static Address address(Random random) {
    return new Address(
        word(random),
        random.nextInt(1000),
        new Geo(
            random.nextInt(9) / 4.0, random.nextInt(3), random.nextInt(3), random.nextBoolean()));
  }

  static User user(Random random) {
    return new User(
        word(random),
        address(random),
        random.nextBoolean() ? null : user(random),
        random.nextBoolean() ? Optional.empty() : Optional.of(word(random)),
        Tier.values()[random.nextInt(2)]);
  }

  static Item item(Random random) {
    return new Item(word(random), random.nextInt(4));
  }

  static Payment payment(Random random) {
    return random.nextBoolean()
        ? new Card(word(random), word(random))
        : new Cash(word(random), random.nextInt(3));
  }

  static Order order(Random random) {
    List<Item> items = Stream.generate(() -> item(random)).limit(random.nextInt(5)).toList();
    List<List<Item>> kinds =
        List.of(
            items,
            new ArrayList<>(items),
            new LinkedList<>(items),
            TreePVector.from(items),
            ConsPStack.from(items),
            Deep.freeze(items));
    return new Order(
        Documents.oneOf(random, kinds),
        new TreeSet<>(List.of(word(random), word(random))),
        payment(random));
  }

  static Shop shop(Random random) {
    Map<String, Order> orders = new LinkedHashMap<>();
    Map<Integer, Long> stock = new HashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      orders.put("o" + random.nextInt(3), order(random));
      stock.put(random.nextInt(3), (long) i);
    }
    List<Map<String, Order>> kinds =
        List.of(
            orders,
            Collections.unmodifiableMap(orders),
            new TreeMap<>(orders),
            TreePMap.from(orders),
            OrderedPMap.from(orders),
            Deep.freeze(orders));
    return new Shop(user(random), Documents.oneOf(random, kinds), stock);
  }
}

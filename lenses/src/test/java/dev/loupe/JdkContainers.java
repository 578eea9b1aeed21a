package dev.loupe;

import static java.util.Collections.checkedCollection;
import static java.util.Collections.checkedList;
import static java.util.Collections.checkedMap;
import static java.util.Collections.checkedNavigableMap;
import static java.util.Collections.checkedSet;
import static java.util.Collections.synchronizedCollection;
import static java.util.Collections.synchronizedList;
import static java.util.Collections.synchronizedMap;
import static java.util.Collections.synchronizedNavigableSet;
import static java.util.Collections.synchronizedSortedMap;
import static java.util.Collections.unmodifiableCollection;
import static java.util.Collections.unmodifiableList;
import static java.util.Collections.unmodifiableMap;
import static java.util.Collections.unmodifiableNavigableMap;
import static java.util.Collections.unmodifiableSet;
import static java.util.Collections.unmodifiableSortedSet;
import static java.util.Comparator.reverseOrder;

import dev.loupe.internal.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** The JDK's maps and collections of integers, and the views of each. */
@SuppressWarnings({"JdkObsolete", "serial"}) // Users have these, so Loupe must work on them.
final class JdkContainers {
  private static final int LOW = -1000;
  private static final int HIGH = 1000;

  /** Whether the order in which a container lists its children means something. */
  enum Order {
    LISTED,
    NONE
  }

  /** A container, and the one that it is a view of, or itself. */
  record Sample(Object container, Object backing) {}

  record Recipe(String name, Order order, Function<List<Integer>, Sample> make) {
    @Override
    public String toString() {
      return name;
    }
  }

  private JdkContainers() {}

  static List<Recipe> of17() {
    List<Recipe> all = new ArrayList<>();
    Order listed = Order.LISTED;
    add(
        all,
        listed,
        ArrayList<Integer>::new,
        c -> c.subList(c.size() / 2, c.size()),
        c -> unmodifiableList(c),
        c -> synchronizedList(c),
        c -> checkedList(c, Integer.class),
        c -> unmodifiableCollection(c),
        c -> synchronizedCollection(c),
        c -> checkedCollection(c, Integer.class),
        c -> List.copyOf(c),
        c -> c.stream().toList(),
        c -> Arrays.asList(c.toArray()),
        c -> Collections.nCopies(c.size(), 7));
    add(all, listed, LinkedList<Integer>::new, c -> c.subList(0, c.size() / 2));
    add(all, listed, Vector<Integer>::new, c -> c.subList(0, c.size() / 2));
    add(all, listed, Stack<Integer>::new);
    add(all, listed, CopyOnWriteArrayList<Integer>::new, c -> c.subList(0, c.size() / 2));
    add(all, listed, () -> new ArrayList<Integer>() {});
    add(all, listed, ArrayDeque<Integer>::new);
    add(all, listed, ConcurrentLinkedQueue<Integer>::new);
    add(all, listed, ConcurrentLinkedDeque<Integer>::new);
    add(all, listed, LinkedBlockingQueue<Integer>::new);
    add(all, listed, () -> new LinkedBlockingQueue<Integer>(100));
    add(all, listed, () -> new LinkedBlockingDeque<Integer>(100));
    add(all, listed, LinkedTransferQueue<Integer>::new);
    add(
        all,
        listed,
        LinkedHashSet<Integer>::new,
        c -> unmodifiableSet(c),
        c -> checkedSet(c, Integer.class));
    add(all, listed, CopyOnWriteArraySet<Integer>::new);
    add(all, listed, () -> Collections.newSetFromMap(new LinkedHashMap<Integer, Boolean>()));
    add(
        all,
        listed,
        () -> new TreeSet<Integer>(reverseOrder()),
        c -> c.descendingSet(),
        c -> c.subSet(HIGH, LOW),
        c -> unmodifiableSortedSet(c),
        c -> synchronizedNavigableSet(c));
    add(
        all,
        listed,
        ConcurrentSkipListSet<Integer>::new,
        c -> c.descendingSet(),
        c -> c.headSet(HIGH));
    add(all, Order.NONE, HashSet<Integer>::new, c -> Set.copyOf(c));
    add(all, Order.NONE, ConcurrentHashMap::<Integer>newKeySet);
    add(all, Order.NONE, () -> new PriorityQueue<Integer>(reverseOrder()));
    add(all, Order.NONE, () -> new PriorityBlockingQueue<Integer>(4, reverseOrder()));

    add(
        all,
        listed,
        LinkedHashMap<Integer, Integer>::new,
        m -> m.keySet(),
        m -> m.values(),
        m -> unmodifiableMap(m),
        m -> synchronizedMap(m),
        m -> checkedMap(m, Integer.class, Integer.class));
    add(all, listed, () -> new LinkedHashMap<Integer, Integer>(4, 0.75f, true), m -> m.keySet());
    add(all, listed, () -> capped(100));
    add(
        all,
        listed,
        () -> new TreeMap<Integer, Integer>(reverseOrder()),
        m -> m.descendingMap(),
        m -> m.subMap(HIGH, LOW),
        m -> m.headMap(5),
        m -> m.keySet(),
        m -> m.descendingKeySet(),
        m -> m.values(),
        m -> unmodifiableNavigableMap(m),
        m -> synchronizedSortedMap(m),
        m -> checkedNavigableMap(m, Integer.class, Integer.class));
    add(
        all,
        listed,
        ConcurrentSkipListMap<Integer, Integer>::new,
        m -> m.descendingMap(),
        m -> m.tailMap(5),
        m -> m.keySet());
    add(all, Order.NONE, HashMap<Integer, Integer>::new, m -> m.keySet(), m -> Map.copyOf(m));
    add(
        all,
        Order.NONE,
        ConcurrentHashMap<Integer, Integer>::new,
        m -> m.keySet(),
        m -> m.keySet(0));
    add(all, Order.NONE, Hashtable<Integer, Integer>::new, m -> m.keySet());
    add(all, Order.NONE, WeakHashMap<Integer, Integer>::new);
    add(all, Order.NONE, () -> new Properties(new Properties()));
    return all;
  }

  /** The views that came with JDK 21, which source level 17 cannot name. */
  static List<Recipe> of21() {
    List<Recipe> all = new ArrayList<>();
    Order listed = Order.LISTED;
    add(all, listed, ArrayList<Integer>::new, c -> reversed(c), c -> unmodifiable("Collection", c));
    add(all, listed, LinkedList<Integer>::new, c -> reversed(c));
    add(all, listed, CopyOnWriteArrayList<Integer>::new, c -> reversed(c));
    add(all, listed, LinkedHashSet<Integer>::new, c -> reversed(c), c -> unmodifiable("Set", c));
    add(all, listed, TreeSet<Integer>::new, c -> reversed(c));
    add(all, listed, TreeMap<Integer, Integer>::new, m -> reversed(m));
    add(
        all,
        listed,
        LinkedHashMap<Integer, Integer>::new,
        m -> reversed(m),
        m -> unmodifiable("Map", m),
        m -> reversed(m.keySet()),
        m -> reversed(m.values()));
    return all;
  }

  static Map<Integer, Integer> capped(int cap) {
    return new LinkedHashMap<>() {
      @Override
      protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
        return size() > cap;
      }
    };
  }

  static Object reversed(Object container) {
    try {
      return sequenced(container instanceof Map<?, ?> ? "Map" : "Collection")
          .getMethod("reversed")
          .invoke(container);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("reversed", e);
    }
  }

  static Object unmodifiable(String kind, Object container) {
    try {
      return Collections.class
          .getMethod("unmodifiableSequenced" + kind, sequenced(kind))
          .invoke(null, container);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(kind, e);
    }
  }

  static Class<?> sequenced(String kind) throws ClassNotFoundException {
    return Class.forName("java.util.Sequenced" + kind);
  }

  @SafeVarargs
  private static <C> void add(
      List<Recipe> all, Order order, Supplier<C> empty, Function<C, Object>... views) {
    add(all, order, empty, "itself", backing -> backing);
    for (int i = 0; i < views.length; i++) {
      add(all, order, empty, "view " + i, views[i]);
    }
  }

  private static <C> void add(
      List<Recipe> all, Order order, Supplier<C> empty, String name, Function<C, Object> view) {
    all.add(
        new Recipe(
            empty.get().getClass().getName() + ", " + name,
            order,
            numbers -> {
              C backing = empty.get();
              if (backing instanceof Map<?, ?>) {
                numbers.forEach(n -> Values.<Map<Integer, Integer>>cast(backing).put(n, n));
              } else {
                Values.<Collection<Integer>>cast(backing).addAll(numbers);
              }
              return new Sample(view.apply(backing), backing);
            }));
  }
}

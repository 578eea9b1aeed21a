package dev.loupe;

import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.internal.Values;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pcollections.AmortizedPQueue;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePBag;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.OrderedPMap;
import org.pcollections.OrderedPSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PSortedMap;
import org.pcollections.PVector;
import org.pcollections.TreePMap;
import org.pcollections.TreePSet;
import org.pcollections.TreePVector;

/** A container keeps its kind, order and comparator, and the input never changes. */
@SuppressWarnings("JdkObsolete") // Users have these, so Loupe must work on them.
class ContainerKindTest {
  private static final Comparator<String> REVERSE = Comparator.reverseOrder();
  private static final Map<String, Integer> ENTRIES = Values.cast(map("c", 1, "b", 2, "a", 3));
  private static final List<Integer> ELEMENTS = List.of(1, 2, 3);

  public static final class Registry extends AbstractMap<String, Integer> {
    private final Map<String, Integer> entries = new LinkedHashMap<>();

    @Override
    public Set<Entry<String, Integer>> entrySet() {
      return entries.entrySet();
    }

    @Override
    public Integer put(String key, Integer value) {
      return entries.put(key, value);
    }
  }

  public static final class Fixed extends AbstractList<Integer> {
    Fixed() {}

    @Override
    public Integer get(int index) {
      return index;
    }

    @Override
    public int size() {
      return 1;
    }
  }

  static List<Map<String, Integer>> maps() {
    List<Map<String, Integer>> all =
        new ArrayList<>(
            List.of(
                new HashMap<>(),
                new LinkedHashMap<>(),
                new TreeMap<>(REVERSE),
                new ConcurrentHashMap<>(),
                new ConcurrentSkipListMap<>(REVERSE),
                new Registry()));
    all.forEach(map -> map.putAll(ENTRIES));
    all.addAll(
        List.of(
            HashTreePMap.from(ENTRIES),
            OrderedPMap.from(ENTRIES),
            TreePMap.from(REVERSE, ENTRIES),
            Deep.freeze(ENTRIES)));
    return all;
  }

  @ParameterizedTest
  @MethodSource("maps")
  void aMapKeepsItsClassAndOrder(Map<String, Integer> map) {
    Map<String, Integer> doubled = Optics.path("*").update(map, v -> v * 2);
    assertThat(doubled).hasSameClassAs(map).isEqualTo(Map.of("c", 2, "b", 4, "a", 6));
    assertThat(doubled.keySet()).containsExactlyElementsOf(map.keySet());
    assertThat(Optics.path("d").set(Optics.path("b").delete(map), 4))
        .hasSameClassAs(map)
        .isEqualTo(Map.of("c", 1, "a", 3, "d", 4));
    assertThat(map).isEqualTo(ENTRIES);
  }

  static List<Collection<Integer>> collections() {
    return List.of(
        new ArrayList<>(ELEMENTS),
        new LinkedList<>(ELEMENTS),
        new ArrayDeque<>(ELEMENTS),
        new CopyOnWriteArrayList<>(ELEMENTS),
        new LinkedHashSet<>(ELEMENTS),
        new TreeSet<>(ELEMENTS),
        new PriorityQueue<>(ELEMENTS),
        new java.util.concurrent.LinkedBlockingQueue<>(ELEMENTS),
        TreePVector.from(ELEMENTS),
        ConsPStack.from(ELEMENTS),
        AmortizedPQueue.<Integer>empty().plusAll(ELEMENTS),
        HashTreePSet.from(ELEMENTS),
        OrderedPSet.from(ELEMENTS),
        TreePSet.from(ELEMENTS),
        HashTreePBag.from(ELEMENTS),
        Deep.freeze(ELEMENTS));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void aCollectionKeepsItsClassAndOrder(Collection<Integer> elements) {
    assertThat(Optics.path("*").update(elements, v -> v + 1))
        .hasSameClassAs(elements)
        .containsExactly(2, 3, 4);
    assertThat(Optics.path("*").where(x -> x.equals(2)).delete(elements))
        .hasSameClassAs(elements)
        .containsExactly(1, 3);
    assertThat(Optics.path("").push(elements, 4, 5))
        .hasSameClassAs(elements)
        .containsExactly(1, 2, 3, 4, 5);
    assertThat(Optics.path("*").update(elements, v -> v)).isSameAs(elements);
    if (elements instanceof List<?> || elements instanceof Deque<?>) {
      assertThat(Optics.path("").insert(Optics.path("1").update(elements, v -> -v), 0, 1))
          .containsExactly(1, 0, -2, 3);
    }
    assertThat(elements).containsExactly(1, 2, 3);
  }

  @Test
  void whatIsHeldOnlyByInterfaceBecomesPersistent() {
    assertThat(Optics.path("0").set(ELEMENTS, 0))
        .isInstanceOf(PVector.class)
        .containsExactly(0, 2, 3);
    assertThat(Optics.path("0").set(Arrays.asList(1, 2), 0)).isInstanceOf(PVector.class);
    assertThat(Optics.path("").push(Set.of(1), 0)).isInstanceOf(PSet.class).containsExactly(1, 0);
    assertThat(Optics.path("b").set(Collections.unmodifiableMap(ENTRIES), 0))
        .isInstanceOf(PMap.class)
        .hasToString("{c=1, b=0, a=3}");
    SortedMap<String, Integer> sorted =
        Optics.path("d").set(Collections.unmodifiableSortedMap(TreePMap.from(REVERSE, ENTRIES)), 0);
    assertThat(sorted).isInstanceOf(PSortedMap.class).hasToString("{d=0, c=1, b=2, a=3}");
    assertThat(
            Optics.path("")
                .push(Collections.unmodifiableSortedSet(TreePSet.of(REVERSE, "a")), "b")
                .first())
        .isEqualTo("b");
  }

  @Test
  void anArrayIsCopiedToItsOwnClass() {
    int[] numbers = {1, 2};
    assertThat(Optics.path("1").update(numbers, v -> v * 2)).containsExactly(1, 4);
    assertThat(Optics.path("0").delete(numbers)).containsExactly(2);
    assertThat(Optics.path("").push(new String[] {"a"}, "b", null)).containsExactly("a", "b", null);
    assertThat(numbers).containsExactly(1, 2);
    assertRefused(() -> Optics.path("0").set(new String[] {"a"}, 1), "found Integer where String");
  }

  @Test
  void aLongVectorTakesFewAndManyChanges() {
    PVector<Integer> numbers = Deep.freeze(IntStream.range(0, 500).boxed().toList());
    assertThat(Optics.edit(numbers).set("499", -1).delete("0").insert("", -2, 1).value())
        .hasSize(500)
        .startsWith(1, -2, 2)
        .endsWith(498, -1);
    assertThat(Optics.path("*").update(numbers, v -> v + 1)).startsWith(1, 2).endsWith(500);
  }

  @Test
  void aContainerThatCannotTakeTheChangeSaysSo() {
    assertRefused(
        () -> Optics.path("a").set(new ConcurrentHashMap<>(), null),
        "ConcurrentHashMap cannot hold null");
    assertRefused(
        () -> Optics.path("").push(new ArrayDeque<>(), 1, null), "ArrayDeque cannot hold null");
    assertRefused(() -> Optics.path("").push(TreePSet.of(1), 2, null), "TreePSet cannot hold null");
    assertRefused(
        () -> Optics.path("").push(new TreeSet<>(ELEMENTS), "a"),
        "TreeSet cannot hold a key or element of that type");
    assertRefused(
        () -> Optics.at((Object) null).set(TreePMap.singleton("a", 1), 1),
        "TreePMap cannot hold null");
    assertRefused(() -> Optics.path("").push(new ArrayBlockingQueue<>(2), 1), "cannot copy");
    assertRefused(
        () -> Optics.path("0").set(new Fixed(), 1),
        "Fixed, which Loupe cannot copy",
        "Deep.freeze");
  }

  @Test
  void equalsIsNeverCalledOnAContainer() {
    record Touchy(int n) {
      @Override
      public boolean equals(Object other) {
        throw new AssertionError("equals");
      }

      @Override
      public int hashCode() {
        throw new AssertionError("hashCode");
      }
    }
    Map<String, Object> root = map("t", new Touchy(1), "xs", list(1));
    assertThat(Optics.path("t").set(root, new Touchy(1))).isNotSameAs(root);
    assertThat(Optics.path("xs").set(root, list(1))).isNotSameAs(root);
    assertThat(Optics.path("t.n").set(root, 1)).isSameAs(root);
  }

  @Test
  void aViewThatIgnoresCaseHasItsOwnKeyChanged() {
    Map<String, String> headers =
        Collections.unmodifiableMap(
            TreePMap.from(String.CASE_INSENSITIVE_ORDER, Map.of("Accept", "x", "Token", "x")));
    assertThat(Optics.path("token").delete(headers)).isEqualTo(Map.of("Accept", "x"));
    assertThat(Optics.path("token").set(headers, "y"))
        .isEqualTo(Map.of("Accept", "x", "Token", "y"));
    assertThat(Deep.omit(headers, "token")).isEqualTo(Map.of("Accept", "x"));
    assertThat(Deep.pick(headers, "token")).isEqualTo(Map.of("Token", "x"));
    Map<String, Integer> byLength =
        Collections.unmodifiableMap(
            TreePMap.from(Comparator.comparing(String::length), Map.of("a", 1, "bb", 1, "ccc", 2)));
    assertThat(Optics.path("zzz").delete(byLength)).containsOnlyKeys("a", "bb");
    assertRefused(() -> Optics.path("z").delete(byLength), "in a way of its own");
  }

  @Test
  void aMapWhoseConstructorWrapsIsStillCopied() throws ReflectiveOperationException {
    // By name, since this module does not read java.scripting.
    Map<String, Object> bindings =
        Values.cast(
            Class.forName("javax.script.SimpleBindings")
                .getConstructor(Map.class)
                .newInstance(map("a", 1)));
    assertThat(Optics.path("a").set(bindings, 2)).hasSameClassAs(bindings).containsEntry("a", 2);
    assertThat(bindings).containsEntry("a", 1);
  }

  @Test
  void aRefusalAmongNestedMapsOfOneClassNamesItsOwnStep() {
    Map<String, Object> inner = new ConcurrentHashMap<>(Map.of("c", 1));
    Map<String, Object> root =
        new ConcurrentHashMap<>(Map.of("a", new ConcurrentHashMap<>(Map.of("b", inner))));
    assertRefused(() -> Optics.path("a.b.c").set(root, null), "at step \"c\"", "cannot hold null");
  }

  @Test
  void keysThatOnlyTheOriginalTellsApartAreNotMerged() {
    IdentityHashMap<Object, Object> byIdentity = new IdentityHashMap<>();
    byIdentity.put(new ArrayList<>(), 1);
    byIdentity.put(new ArrayList<>(), 2);
    assertRefused(
        () ->
            Optics.path("")
                .key(new ArrayList<>(ELEMENTS))
                .set(Collections.unmodifiableMap(byIdentity), 3),
        "equal");
  }
}

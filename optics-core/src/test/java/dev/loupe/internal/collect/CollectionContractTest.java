package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PVector;

/**
 * guava-testlib's suites. They use three elements at most, so each also runs on a container that
 * has grown past the compact size and shrunk again, or on a tree with a leaf for each element.
 */
class CollectionContractTest {
  @ParameterizedTest
  @ValueSource(ints = {0, CompactMap.LARGEST + 1})
  void mapsKeepTheMapContract(int extra) throws Throwable {
    List<String> padding = padding(extra);
    PMap<String, String> start =
        Persistent.<String, String>map(padding.toArray(), padding.toArray()).minusAll(padding);
    TestStringMapGenerator maps =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            PMap<String, String> map = start;
            for (Map.Entry<String, String> entry : entries) {
              map = map.plus(entry.getKey(), entry.getValue());
            }
            return map;
          }
        };
    TestSuite suite =
        MapTestSuiteBuilder.using(maps)
            .named("map")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES)
            .createTestSuite();
    assertThat(run(suite)).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void vectorsKeepTheListContract(boolean asTree) throws Throwable {
    TestStringListGenerator lists =
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] elements) {
            return asTree && elements.length > 0
                ? tree(elements)
                : Persistent.vector(Arrays.asList(elements));
          }
        };
    TestSuite suite =
        ListTestSuiteBuilder.using(lists)
            .named("vector")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite();
    assertThat(run(suite)).isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, CompactMap.LARGEST + 1})
  void setsKeepTheSetContract(int extra) throws Throwable {
    List<String> padding = padding(extra);
    PSet<String> start = Persistent.set(padding).minusAll(padding);
    TestStringSetGenerator sets =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] elements) {
            PSet<String> set = start;
            for (String element : elements) {
              set = set.plus(element);
            }
            return set;
          }
        };
    TestSuite suite =
        SetTestSuiteBuilder.using(sets)
            .named("set")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite();
    assertThat(run(suite)).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, CompactMap.LARGEST + 1})
  void theValuesOfAMapMayRepeat(int size) {
    Object[] values = Collections.nCopies(size, "same").toArray();
    PMap<String, String> map = Persistent.map(padding(size).toArray(), values);
    assertThat(map.values()).isNotInstanceOf(Set.class).hasSize(size);
    assertThat(map.values().stream().distinct()).containsExactly("same");
  }

  private static PVector<String> tree(String[] elements) {
    int inTree = elements.length - 1;
    int[] ends = IntStream.rangeClosed(1, inTree).toArray();
    Object[] tail = {elements[inTree]};
    return inTree == 0
        ? new TreeVector<>(Slots.NONE, 0, 0, tail)
        : new TreeVector<>(
            new CountedBranch(Slots.chunks(elements, inTree, 1), ends),
            VectorNodes.BITS,
            inTree,
            tail);
  }

  private static List<String> padding(int size) {
    return IntStream.range(0, size).mapToObj(i -> "padding" + i).toList();
  }

  /** Runs a JUnit 3 suite, and gives the number of its tests. */
  private static int run(junit.framework.Test test) throws Throwable {
    if (test instanceof TestCase single) {
      single.runBare();
      return 1;
    }
    int count = 0;
    for (junit.framework.Test child : Collections.list(((TestSuite) test).tests())) {
      count += run(child);
    }
    return count;
  }
}

package dev.loupe.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.internal.MapChanges;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Layout;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pcollections.PMap;
import org.pcollections.PVector;

/** Random actions against a JDK model, on both sides of the size where a container hands over. */
class RandomActionsTest {
  @Property(seed = "11", tries = 40)
  void aMapFollowsLinkedHashMap(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Object, Object> model = new LinkedHashMap<>();
    for (int i = CompactMap.LARGEST - 8 + random.nextInt(16); i > 0; i--) {
      model.put(key(i), i);
    }
    PMap<Object, Object> map = Persistent.map(model);
    for (int step = 0; step < 150; step++) {
      PMap<Object, Object> earlier = map;
      Map<Object, Object> earlierModel = new LinkedHashMap<>(model);
      Object key = key(random.nextInt(CompactMap.LARGEST * 2));
      Object other = key(random.nextInt(CompactMap.LARGEST * 2));
      Object value = random.nextInt(10) == 0 ? null : step;
      List<Change> changes =
          List.of(
              Change.put(key, value),
              random.nextBoolean() ? Change.remove(other) : Change.put(other, "x"));
      switch (random.nextInt(6)) {
        case 0, 1 -> {
          model.put(key, value);
          map = map.plus(key, value);
        }
        case 2 -> {
          model.remove(key);
          map = map.minus(key);
        }
        case 3 -> {
          model.keySet().removeAll(Arrays.asList(key, other));
          map = map.minusAll(Arrays.asList(key, other));
        }
        case 4 -> {
          model.putAll(Collections.singletonMap(key, value));
          map = map.plusAll(Collections.singletonMap(key, value));
        }
        default -> {
          MapChanges.applyInPlace(model, changes);
          map = Values.cast(Layout.of(map).rebuild(map, changes));
        }
      }
      assertThat(new ArrayList<>(map.entrySet())).isEqualTo(new ArrayList<>(model.entrySet()));
      assertThat(Layout.of(map).children(map).keys()).isEqualTo(model.keySet().toArray());
      assertThat(Layout.of(map).children(map).values()).isEqualTo(model.values().toArray());
      assertThat(map.get(other)).isEqualTo(model.get(other));
      assertThat(map.containsKey(other)).isEqualTo(model.containsKey(other));
      assertThat(map.hashCode()).isEqualTo(model.hashCode());
      assertThat(earlier).isEqualTo(earlierModel);
    }
  }

  @Property(seed = "12", tries = 60)
  void aVectorFollowsArrayList(@ForAll long seed) {
    Random random = new Random(seed);
    List<Object> model =
        new ArrayList<>(
            IntStream.range(0, CompactVector.LARGEST - 12 + random.nextInt(20)).boxed().toList());
    PVector<Object> vector = Persistent.vector(model);
    for (int step = 0; step < 60; step++) {
      PVector<Object> earlier = vector;
      List<Object> earlierModel = new ArrayList<>(model);
      int index = random.nextInt(model.size());
      Object value = random.nextInt(10) == 0 ? null : "v" + step;
      switch (random.nextInt(7)) {
        case 0 -> {
          model.add(value);
          vector = vector.plus(value);
        }
        case 1 -> {
          model.add(index, value);
          vector = vector.plus(index, value);
        }
        case 2 -> {
          model.set(index, value);
          vector = vector.with(index, value);
        }
        case 3 -> {
          model.remove(index);
          vector = vector.minus(index);
        }
        case 4 -> {
          vector = vector.minus(model.get(index));
          model.remove(model.get(index));
        }
        case 5 -> {
          model.addAll(index, Arrays.asList(value, step));
          vector = vector.plusAll(index, Arrays.asList(value, step));
        }
        default -> {
          model.remove(0);
          vector = vector.subList(1, vector.size());
        }
      }
      assertThat(vector).isEqualTo(model).hasSameHashCodeAs(model);
      assertThat(earlier).isEqualTo(earlierModel);
    }
  }

  /** Strings that share hash codes, and the other key types that a large map hashes itself. */
  private static Object key(int number) {
    return switch (number % 5) {
      case 0 -> number == 0 ? null : (Object) (long) number;
      case 1 -> new UUID(number, number);
      case 2 -> number;
      default -> Integer.toBinaryString(256 + number).replace("0", "Aa").replace("1", "BB");
    };
  }
}

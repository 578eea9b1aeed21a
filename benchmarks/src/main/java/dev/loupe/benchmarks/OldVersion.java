package dev.loupe.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.loupe.Deep;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.pcollections.PMap;

/**
 * Repeats the costliest write of a map's history on the version that it was made to. A map that
 * tidies itself now and then is fast on average, but would tidy at every one of these calls.
 */
@SuppressWarnings("NullAway.Init")
public class OldVersion extends Contest {
  @Param("1000")
  public int size;

  private PMap<String, Integer> fresh;
  private PMap<String, Integer> old;
  private String key;

  /** Removes three keys in four, then adds them and as many again. Cost is the bytes allocated. */
  @Override
  void prepare() {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Integer> removed = IntStream.range(0, size).filter(i -> i % 4 != 0).boxed().toList();
    List<Integer> history = new ArrayList<>(removed);
    history.addAll(removed);
    removed.forEach(i -> history.add(size + i));
    PMap<String, Integer> map = Deep.freeze(Ids.numbered(size));
    long most = -1;
    for (int number : history) {
      String id = Ids.id(number);
      // The first call may load classes or fill a cache, so the second is the one that counts.
      PMap<String, Integer> next = toggle(map, id);
      long before = thread.getCurrentThreadAllocatedBytes();
      requireSame(map.size(), next.size(), toggle(map, id).size());
      long cost = thread.getCurrentThreadAllocatedBytes() - before;
      if (cost > most) {
        most = cost;
        old = map;
        key = id;
      }
      map = next;
    }
    requireSame(old, repeated(), toggle(Deep.freeze(new LinkedHashMap<>(old)), key));
    fresh = Deep.freeze(Ids.numbered(size));
  }

  private static PMap<String, Integer> toggle(PMap<String, Integer> map, String key) {
    return map.containsKey(key) ? map.minus(key) : map.plus(key, 0);
  }

  @Benchmark
  public Object repeated() {
    return toggle(old, key);
  }

  @Benchmark
  public Object ordinary() {
    return toggle(fresh, "id1");
  }
}

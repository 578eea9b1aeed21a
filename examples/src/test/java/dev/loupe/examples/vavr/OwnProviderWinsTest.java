package dev.loupe.examples.vavr;

import static dev.loupe.testing.Refusals.assertRefused;

import dev.loupe.Optics;
import dev.loupe.structure.Change;
import dev.loupe.structure.Structure;
import dev.loupe.structure.StructureProvider;
import io.vavr.collection.Queue;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnProviderWinsTest {
  /** Takes over a class that Loupe opens too. */
  public static final class ReadOnlyQueues implements StructureProvider, Structure<Queue<Object>> {
    @Override
    public Structure<?> structureOf(Class<?> type) {
      return type == Queue.class ? this : null;
    }

    @Override
    public Kind kind() {
      return Kind.LIST;
    }

    @Override
    public Collection<?> values(Queue<Object> queue) {
      return queue.toJavaList();
    }

    @Override
    public Object get(Queue<Object> queue, Object key, Object absent) {
      return queue.get((Integer) key);
    }

    @Override
    public Queue<Object> rebuild(Queue<Object> queue, List<Change> changes) {
      throw Structure.refusal("queues are read-only here. Enqueue instead.");
    }
  }

  @Test
  void itIsAskedBeforeLoupesOwn() {
    assertRefused(() -> Optics.path("[0]").set(Queue.of(1), 2), "read-only here");
  }
}

package dev.loupe.reducers;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** Runs test code on other threads. The deadline only turns a deadlock into a failure. */
final class Threads {
  private Threads() {}

  static void together(int count, IntConsumer work) {
    CyclicBarrier start = new CyclicBarrier(count);
    List<FutureTask<Integer>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int id = i;
      FutureTask<Integer> task =
          new FutureTask<>(
              () -> {
                start.await();
                work.accept(id);
                return id;
              });
      Thread thread = new Thread(task);
      thread.setDaemon(true);
      thread.start();
      tasks.add(task);
    }
    tasks.forEach(task -> await(() -> task.get(2, TimeUnit.MINUTES)));
  }

  static void onAnother(Runnable work) {
    together(1, id -> work.run());
  }

  static void await(Callable<?> wait) {
    try {
      wait.call();
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
  }
}

package dev.loupe.reducers;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe set of listeners, in the order in which they came. It is copied when it is next
 * read and not at each change, so many subscriptions in a row take linear time.
 */
final class Listeners<T> {
  private final Set<T> all = new LinkedHashSet<>();

  /** Null after a change. */
  private volatile @Nullable List<T> copy;

  synchronized void add(T listener) {
    all.add(listener);
    copy = null;
  }

  synchronized void remove(T listener) {
    all.remove(listener);
    copy = null;
  }

  /** Gives the listeners of this moment, in a list that later changes leave alone. */
  List<T> current() {
    List<T> known = copy;
    return known == null ? copied() : known;
  }

  private synchronized List<T> copied() {
    List<T> made = List.copyOf(all);
    copy = made;
    return made;
  }
}

package dev.loupe.reducers;

/** A listener's place in a {@link Store}. The store keeps the listener until this is closed. */
public interface Subscription extends AutoCloseable {
  /**
   * Stops the calls to the listener, and never blocks. Closing again does nothing.
   *
   * <p>When one of the store's listeners closes it, it misses even the change being delivered. When
   * another thread does, one call that is already on its way may still arrive.
   */
  @Override
  void close();
}

/** Reducers, a store with optic subscriptions, and undo. */
@SuppressWarnings("module") // Jackson may be absent.
module dev.loupe.reducers {
  requires transitive dev.loupe;
  requires static com.fasterxml.jackson.annotation;
  requires static com.google.errorprone.annotations;
  requires static org.jspecify;

  exports dev.loupe.reducers;

  // So that either Jackson can write and read a History.
  opens dev.loupe.reducers to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;

  provides dev.loupe.structure.StructureProvider with
      dev.loupe.reducers.internal.HistoryStructure;
}

/** Reducers, a store with optic subscriptions, and undo. */
module dev.loupe.reducers {
  requires transitive dev.loupe;
  requires static com.google.errorprone.annotations;
  requires static org.jspecify;

  exports dev.loupe.reducers;

  provides dev.loupe.structure.StructureProvider with
      dev.loupe.reducers.internal.HistoryStructure;
}

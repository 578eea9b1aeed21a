/**
 * Opens Immutables, Lombok and AutoValue values, classes with withers, and Guava's immutable
 * collections to every optic. It has no API: being present is enough.
 *
 * @provides dev.loupe.structure.StructureProvider
 */
module dev.loupe.immutables {
  requires transitive dev.loupe;
  requires static com.google.common;
  requires static com.google.errorprone.annotations;
  requires static org.jspecify;

  provides dev.loupe.structure.StructureProvider with
      dev.loupe.immutables.GuavaProvider,
      dev.loupe.immutables.ValueClassProvider;
}

module app {
  requires dev.loupe.jackson;
  requires dev.loupe.reducers;

  opens app.model to
      dev.loupe.core;
}

package dev.loupe.jackson;

import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Lets your own mapper read {@code PMap}, {@code PVector}, {@code PSet} and the other pcollections
 * types, which it can already write.
 *
 * <pre>{@code
 * ObjectMapper mapper = JsonMapper.builder().addModule(new LoupeModule()).build();
 * }</pre>
 *
 * <p>{@code findAndAddModules()} finds it too. Maps and sets keep the order of the input, and the
 * sorted kinds use the natural order.
 */
public final class LoupeModule extends JacksonModule {
  /** Makes the module. */
  public LoupeModule() {}

  @Override
  public String getModuleName() {
    return "Loupe";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addDeserializers(new PersistentDeserializers());
  }
}

package dev.loupe.jackson;

import dev.loupe.Patch;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleSerializers;

/**
 * Lets your own mapper read {@code PMap}, {@code PVector}, {@code PSet} and the other pcollections
 * types, which it can already write, and read and write a {@link Patch} as RFC 6902.
 *
 * <pre>{@code
 * ObjectMapper mapper = JsonMapper.builder().addModule(new LoupeModule()).build();
 * }</pre>
 *
 * <p>{@code findAndAddModules()} finds it too. Maps and sets keep the order of the input, and the
 * sorted kinds use the natural order. A patch is written as {@link MappedJson#writePatch} writes
 * it.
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
    context.addDeserializers(
        new SimpleDeserializers().addDeserializer(Patch.class, new PatchDeserializer()));
    context.addSerializers(
        new SimpleSerializers().addSerializer(Patch.class, new PatchSerializer()));
  }
}

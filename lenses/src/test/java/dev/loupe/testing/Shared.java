package dev.loupe.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The outside test data, which is in the folder that the property {@code loupe.shared} names. */
public final class Shared {
  private Shared() {}

  /** Gives a file, or skips the calling test if the property is not set. */
  public static Path file(String name) {
    String folder = System.getProperty("loupe.shared", "");
    assumeTrue(!folder.isEmpty(), "Set -Dloupe.shared to the folder that holds " + name);
    return Path.of(folder, name);
  }
}

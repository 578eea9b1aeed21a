package dev.loupe.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/**
 * Compiles each page of the released manual against this program's class path, with the release's
 * own {@code Page}. Its arguments are the release's folder, corrections.txt and the output folder.
 */
final class CompilePages {
  private CompilePages() {}

  public static void main(String[] arguments) throws IOException {
    Path release = Path.of(arguments[0]);
    for (Correction correction : Correction.read(Path.of(arguments[1]))) {
      correction.applyIn(release);
    }
    try (var pages = Files.newDirectoryStream(release.resolve("docs"), "*.md")) {
      for (Path page : pages) {
        compile(page, Path.of(arguments[2]).resolve(page.getFileName()));
      }
    }
  }

  private static void compile(Path page, Path folder) throws IOException {
    Path source = Files.createDirectories(folder).resolve("Example.java");
    Files.writeString(source, Page.read(page).program());
    String[] options = {"-proc:none", "-encoding", "UTF-8", source.toString()};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
      throw new IllegalStateException(page + " does not compile against the release");
    }
  }
}

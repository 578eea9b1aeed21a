package dev.loupe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the script, with a stand-in for Maven that hands it this build's classes. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class DemoScriptTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build | tee -a builds
      [ ! -e broken ] && cp built.jar examples/target/demo/demo.jar
      """;

  @TempDir Path folder;
  private Path project;
  private Path source;

  @BeforeEach
  void layOutAProject() throws IOException {
    project = folder.resolve("a project");
    source = Files.createDirectories(project.resolve("examples/src/main")).resolve("A.java");
    Files.writeString(source, "first");
    Files.writeString(project.resolve("pom.xml"), "");
    Files.writeString(project.resolve("examples/pom.xml"), "");
    Files.copy(Path.of("../demo"), project.resolve("demo"), StandardCopyOption.COPY_ATTRIBUTES);
    assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
    Files.writeString(folder.resolve("in.json"), "{\"a\": \"ø\"}");

    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Demo.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(project.resolve("built.jar")), manifest).close();
  }

  /** Goes through a file, since this JVM's own locale may be unable to pass the arguments on. */
  private DemoRun run(String arguments) throws Exception {
    Files.writeString(folder.resolve("call"), "'a project/demo' " + arguments + " >out 2>err");
    ProcessBuilder shell = new ProcessBuilder("sh", "call").directory(folder.toFile());
    Map<String, String> environment = shell.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LC_ALL", "C");
    int status = shell.start().waitFor();
    return new DemoRun(
        status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  @Test
  void worksFromElsewhereInAnAsciiLocale() throws Exception {
    assertThat(run("in.json set é '\"日本\"'").success())
        .isEqualTo("{\n  \"a\": \"ø\",\n  \"é\": \"日本\"\n}\n");
    run("in.json get b").assertFailed("stopped at step");
  }

  @Test
  void buildsOnlyWhenASourceChanged() throws Exception {
    assertThat(run("in.json get a").success()).isEqualTo(run("in.json get a").success());
    assertThat(project.resolve("builds")).content().hasLineCount(1);
    Files.writeString(source, "other");
    assertThat(run("in.json get a").success()).isEqualTo("\"ø\"\n");
    assertThat(project.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void aFailedBuildIsOneLineAndIsTriedAgain() throws Exception {
    Path broken = Files.createFile(project.resolve("broken"));
    run("in.json get a").assertFailed("The build failed", "build.log");
    Files.delete(broken);
    assertThat(run("in.json get a").success()).isEqualTo("\"ø\"\n");
  }
}

package dev.fash;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.testing.Compiled;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true: its Java runs and prints what is shown, and its links lead somewhere. */
class DocumentationTest {
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

  private static List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static List<Path> pages() throws IOException {
    return Stream.concat(filesIn(".").stream(), filesIn("docs").stream())
        .filter(file -> file.toString().endsWith(".md"))
        .toList();
  }

  /** All examples run in one JVM, in a scratch folder that has the samples. */
  @Test
  void everyJavaExampleCompilesAndRuns(@TempDir Path scratch) throws Exception {
    List<ManualExample> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.addAll(ManualExample.allOn(page));
    }
    String classPath = scratch + File.pathSeparator + System.getProperty("java.class.path");
    compile(examples, scratch, classPath);
    addSamples(scratch);

    List<ManualExample> running = examples.stream().filter(ManualExample::runs).toList();
    List<String> names = running.stream().map(ManualExample::fullName).toList();
    assertTrue(names.toString().contains("README") && names.toString().contains("library"));
    run(names, scratch, classPath);
    for (ManualExample example : running) {
      if (!example.shown().isEmpty()) {
        String printed = Files.readString(scratch.resolve(example.fullName()));
        assertEquals(
            example.shown().strip().lines().toList(),
            printed.strip().lines().toList(),
            example.fullName());
      }
    }
  }

  private static void compile(List<ManualExample> examples, Path scratch, String classPath)
      throws IOException {
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath));
    for (ManualExample example : examples) {
      javac.add(example.writeTo(scratch).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, javac.toArray(String[]::new));
    assertEquals(0, status, errors::toString);
  }

  private static void addSamples(Path scratch) throws IOException {
    Path samples = Files.createDirectories(scratch.resolve("docs/examples"));
    for (Path sample : filesIn("docs/examples")) {
      Files.copy(sample, samples.resolve(sample.getFileName()));
    }
    Path classes = Files.createDirectories(scratch.resolve("target/classes"));
    Files.write(classes.resolve("Order.class"), Compiled.using("shop/Order"));
    Files.write(classes.resolve("Page.class"), Compiled.using("shop/web/Page", "shop/Order"));
  }

  private static void run(List<String> names, Path scratch, String classPath) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-ea", "-Dfash.ratchet=true", "-cp", classPath));
    command.add(ManualExample.class.getName());
    command.addAll(names);
    Process process =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
  }

  @Test
  void everyLocalLinkLeadsToAFile() throws IOException {
    int links = 0;
    for (Path page : pages()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); links++) {
        assertTrue(Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1));
      }
    }
    assertTrue(links > 0);
  }
}

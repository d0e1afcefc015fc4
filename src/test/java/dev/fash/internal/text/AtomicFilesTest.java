package dev.fash.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    IOException failure =
        assertThrows(
            IOException.class,
            () ->
                AtomicFiles.write(
                    file,
                    false,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("disk full");
                    }));
    assertEquals("cannot write " + file + ": disk full", failure.getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aMissingFolderIsNamedByTheTarget() {
    Path file = folder.resolve("missing").resolve("f");
    assertEquals(
        "cannot write " + file + ": no such file or directory",
        assertThrows(IOException.class, () -> AtomicFiles.write(file, false, out -> {}))
            .getMessage());
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void linksAndPermissionsAreKept() throws IOException {
    Path file = folder.resolve("f");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("f"));
    AtomicFiles.write(link, false, out -> out.write("first"));
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))),
        Files.getPosixFilePermissions(file));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    AtomicFiles.write(link, false, out -> out.write("\u00e9"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("\u00e9", Files.readString(file));
    assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aPipeIsWrittenAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      AtomicFiles.write(pipe, false, out -> out.write("text"));
      assertFalse(Files.isRegularFile(pipe));
      assertEquals("text", new String(reader.getInputStream().readAllBytes(), UTF_8));
    } finally {
      reader.destroy();
    }
  }

  @Test
  void aFileInAZipIsReplaced() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      AtomicFiles.write(zip.getPath("f"), false, out -> out.write("old"));
      AtomicFiles.write(zip.getPath("f"), false, out -> out.write("new"));
      assertEquals("new", Files.readString(zip.getPath("f")));
    }
  }

  /** Never ends its write. */
  static final class Stuck {
    private Stuck() {}

    public static void main(String[] args) throws IOException {
      AtomicFiles.write(
          Path.of(args[0]),
          false,
          out -> {
            System.out.println("writing");
            Uninterruptibles.sleepUninterruptibly(Duration.ofMinutes(1));
          });
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aProgramThatIsToldToEndLeavesTheOldFileAndNothingElse() throws Exception {
    Path file = Files.writeString(folder.resolve("f"), "old");
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Stuck.class.getName(),
                file.toString())
            .start();
    assertEquals("writing", writer.inputReader().readLine());
    writer.destroy();
    writer.waitFor();
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anAccessControlListIsKept() throws Exception {
    Path file = Files.writeString(folder.resolve("f"), "a longer old text");
    assumeTrue(
        new ProcessBuilder("sh", "-c", "setfacl -m u:54321:rw,g::- \"$0\"", file.toString())
                .start()
                .waitFor()
            == 0,
        "setfacl is missing, or the file system has no lists");
    AtomicFiles.write(file, false, out -> out.write("new"));
    List<String> list =
        new ProcessBuilder("getfacl", "-p", file.toString()).start().inputReader().lines().toList();
    assertTrue(list.containsAll(List.of("user:54321:rw-", "group::---")), list.toString());
    assertEquals("new", Files.readString(file));
  }
}

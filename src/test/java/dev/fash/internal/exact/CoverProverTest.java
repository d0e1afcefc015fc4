package dev.fash.internal.exact;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.fash.ExactFeedbackArcSetAlgorithm;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.ProgressListener;
import dev.fash.testing.TestGraphs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The native library is loaded once for a JVM, so some of these start their own. */
@Timeout(120)
class CoverProverTest {
  /** The size of a fence that only the integer program proves. */
  private static final int NEEDS_SOLVER = 20;

  @TempDir Path folder;

  private static boolean isIn(Class<?> type) {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(type.getName())));
  }

  /** The library could not be unpacked here, so a proof shows that it was not needed. */
  @Test
  void aGraphThatOtherMethodsProveNeedsNoSolver() throws Exception {
    Process child = start(Branching.class, folder.resolve("missing"));
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), output);
    // A newer JVM first warns that the folder is missing.
    assertTrue(output.strip().endsWith("optimal true"), output);
  }

  @Test
  void aFailedOrInterruptedLoadIsTriedAgain() throws Exception {
    Process child = start(Loading.class, folder.resolve("missing"));
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), output);
    assertTrue(output.contains("java.io.tmpdir (" + folder.resolve("missing")), output);
    assertTrue(output.strip().endsWith("interrupted true, optimal true"), output);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theSolverLeavesCtrlCToTheJvm() throws Exception {
    assumeFalse(
        Files.readString(Path.of("/proc/self/status"))
            .matches("(?s).*SigIgn:\\s\\w*[2367abef]\n.*"),
        "a build in the background ignores Ctrl-C, and so would the child");
    Process child = start(Solving.class, folder);
    try (BufferedReader output = child.inputReader(UTF_8)) {
      assertTrue(output.lines().anyMatch("solving"::equals));
      new ProcessBuilder("sh", "-c", "kill -INT " + child.pid()).start().waitFor();
      assertEquals(List.of(), output.lines().toList());
      assertEquals(128 + 2, child.waitFor(), "the status of a JVM that SIGINT has ended");
    } finally {
      child.destroyForcibly().waitFor();
    }
  }

  private static Process start(Class<?> main, Path temporary) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName())
        .redirectErrorStream(true)
        .start();
  }

  static final class Branching {
    public static void main(String[] args) {
      var exact = new ExactFeedbackArcSetAlgorithm<>(TestGraphs.deBruijn(110, 4));
      System.out.println("optimal " + exact.getFeedbackArcSet().isOptimal());
    }
  }

  static final class Loading {
    public static void main(String[] args) throws IOException {
      var exact = new ExactFeedbackArcSetAlgorithm<>(TestGraphs.fence(NEEDS_SOLVER));
      System.out.println(
          assertThrows(IllegalStateException.class, exact::getFeedbackArcSet).getMessage());
      Files.createDirectory(Path.of(System.getProperty("java.io.tmpdir")));
      Thread.currentThread().interrupt();
      OrTools.load();
      System.out.println(
          "interrupted "
              + Thread.interrupted()
              + ", optimal "
              + exact.getFeedbackArcSet().isOptimal());
    }
  }

  /** Ends by itself if the signal does not end it. */
  static final class Solving {
    private static int reports;

    public static void main(String[] args) {
      ProgressListener listener =
          (weight, bound, time) -> {
            reports += isIn(SatProgram.class) ? 1 : 0;
            if (reports == 3) {
              System.out.println("solving");
              CompletableFuture.delayedExecutor(20, TimeUnit.SECONDS)
                  .execute(() -> Runtime.getRuntime().halt(0));
            }
          };
      new ExactFeedbackArcSetAlgorithm<>(
              TestGraphs.oriented(new Random(1), 45, 1),
              FeedbackArcSetOptions.defaults().withThreads(1).withProgressListener(listener))
          .getFeedbackArcSet();
    }
  }
}

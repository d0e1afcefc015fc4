package dev.fash.bench;

import dev.fash.FeedbackArcSetOptions;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Prints how much of the promised time a stopped call takes. Above 1, the promise is broken. */
final class StoppingBenchmark {
  private static final int[] MILLIS = {1, 300, 1000, 3000};

  private StoppingBenchmark() {}

  static void run(
      String name,
      Graph<String, DefaultWeightedEdge> graph,
      double fashMillis,
      FeedbackArcSetOptions<Object> options,
      Consumer<FeedbackArcSetOptions<Object>> call)
      throws InterruptedException {
    double limits = 0;
    double interrupts = 0;
    for (int millis : MILLIS) {
      System.gc();
      long start = System.nanoTime();
      call.accept(options.withTimeLimit(Duration.ofMillis(millis)));
      limits = Math.max(limits, millisSince(start) / (1.1 * millis + 3 * fashMillis));
      interrupts =
          Math.max(
              interrupts,
              answerMillis(() -> call.accept(options.withEffort(1000)), millis) / (3 * fashMillis));
    }
    System.out.printf(
        "%-32s %9d edges, FASH %6.0f ms, time limit %.2f, interrupt %.2f%n",
        name, graph.edgeSet().size(), fashMillis, limits, interrupts);
  }

  private static double answerMillis(Runnable call, int afterMillis) throws InterruptedException {
    // The task swallows the exception of a call that had no cut yet.
    Thread thread = new Thread(new FutureTask<>(call, null));
    thread.start();
    thread.join(afterMillis);
    long start = System.nanoTime();
    thread.interrupt();
    thread.join();
    return millisSince(start);
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }
}

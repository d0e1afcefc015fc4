package dev.fash.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Measures one contestant on one graph. */
final class Meter {

  private static final long ENOUGH_NANOS = 1_500_000_000L;
  private static final int MEMORY_SAMPLES = 24;

  /** The time is a median. The memory is the peak of the live heap, or NaN if not measured. */
  record Result(Contestant.Cut cut, double millis, double bytesPerEdge) {}

  private Meter() {}

  static Result measure(
      Contestant contestant,
      Graph<String, DefaultWeightedEdge> graph,
      int mostRuns,
      boolean memory) {
    List<Long> times = new ArrayList<>();
    Contestant.Cut cut = null;
    for (long spent = 0; times.size() < mostRuns && spent < ENOUGH_NANOS; ) {
      Supplier<Contestant.Cut> run = contestant.prepare(graph);
      long start = System.nanoTime();
      cut = run.get();
      long time = System.nanoTime() - start;
      times.add(time);
      spent += time;
    }
    Collections.sort(times);
    long median = times.get((times.size() - 1) / 2);
    double bytes = memory ? peakBytes(contestant, graph, median) : Double.NaN;
    return new Result(cut, median / 1e6, bytes / graph.edgeSet().size());
  }

  /** Runs once more, and reads the heap after full collections spread over that run. */
  private static long peakBytes(
      Contestant contestant, Graph<String, DefaultWeightedEdge> graph, long nanos) {
    long before = liveBytes();
    CompletableFuture<?> run =
        CompletableFuture.supplyAsync(contestant.prepare(graph), task -> new Thread(task).start());
    long peak = before;
    while (!run.isDone()) {
      LockSupport.parkNanos(nanos / MEMORY_SAMPLES);
      peak = Math.max(peak, liveBytes());
    }
    run.join();
    Reference.reachabilityFence(graph);
    return peak - before;
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}

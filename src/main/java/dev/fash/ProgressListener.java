package dev.fash;

import java.time.Duration;

/**
 * Hears how a search is doing: a few times a second, and once with the result. It is called on the
 * thread that called the algorithm. An exception that it throws ends the search and is passed on.
 *
 * <pre>{@code
 * FeedbackArcSetOptions<DefaultEdge> options =
 *     FeedbackArcSetOptions.<DefaultEdge>defaults()
 *         .withProgressListener((weight, bound, time) -> System.err.println(bound + ".." + weight));
 * }</pre>
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Takes the state of the search.
   *
   * @param weight the weight of the best cut so far
   * @param lowerBound the best lower bound so far
   * @param elapsed the time since the algorithm was called
   */
  void onProgress(double weight, double lowerBound, Duration elapsed);
}

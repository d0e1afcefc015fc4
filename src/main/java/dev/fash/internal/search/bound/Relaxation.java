package dev.fash.internal.search.bound;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.WeightedDigraph;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a lower bound on the weight of every cut, by approximately solving the linear relaxation of
 * the feedback arc set problem. In that relaxation an arc may be cut in part, and the parts on each
 * cycle must add up to at least 1. There are far too many cycles to list, so they are found as they
 * are needed. With w(a) the weight of arc a, the linear program and its dual are:
 *
 * <pre>
 * primal, the fractional cut            dual, the cycle packing
 * minimise  sum of w(a) x(a)            maximise  sum of y(C)
 * such that for each cycle C            such that for each arc a
 *   sum of x(a) over a in C &gt;= 1          load(a) = sum of y(C) over C through a &lt;= w(a)
 *   x &gt;= 0                                y &gt;= 0
 * </pre>
 *
 * <p>We call x(a) the <em>LP value</em> of an arc, and y(C) the <em>amount</em> of a cycle. The
 * idea is to treat x(a) as a price. An arc's price rises while its load is above its weight, and
 * falls while it is below. A cycle's amount grows while its arcs cost less than 1 together, and
 * shrinks while they cost more. The prices then tend to a lightest fractional cut, and the amounts
 * to a largest packing.
 *
 * <p>In exact terms, the packing is maximised by the augmented Lagrangian method, or method of
 * multipliers (Hestenes 1969; Powell 1969; for inequalities see Bertsekas, "Constrained
 * Optimization and Lagrange Multiplier Methods", 1982). Each arc's constraint has a multiplier
 * m(a), which tends to x(a), and a penalty parameter r(a) = 1 / w(a). The present price is max(0,
 * e(a)), where e(a) = m(a) + r(a) (load(a) - w(a)) is the multiplier estimate. The amounts are
 * chosen to maximise:
 *
 * <pre>
 * L(y, m) = sum of y(C) - sum of (max(0, e(a))^2 - m(a)^2) / (2 r(a))
 * </pre>
 *
 * <p>An {@link #iterate iteration} has three steps:
 *
 * <ol>
 *   <li>Separation: add cycles whose LP values sum to less than 1. They are the violated rows of
 *       the primal, and the improving columns of the dual.
 *   <li>Coordinate ascent on L: y(C) += (1 - sum of max(0, e(a))) / (sum of r(a)), where both sums
 *       are over the arcs of C. An amount that would become negative is set to 0.
 *   <li>The multiplier update: m(a) = max(0, e(a)). Steps 2 and 3 alternate several times.
 * </ol>
 *
 * <p>Nothing here need be exact or feasible. A bound counts only once {@link Packing} has made the
 * amounts feasible in integers.
 */
public final class Relaxation {

  /** The least bias. It hides no cycle that matters, and {@link CycleFinder} still resolves it. */
  private static final double LEAST_ARC_BIAS = 1e-7;

  /** Longer cycles are sought once fewer than this share of the searches find a new triangle. */
  private static final double TRIANGLES_STALLED_SHARE = 0.02;

  /** Arc visits between two looks at the clock, each of which costs as much as a short search. */
  static final int WORK_BETWEEN_CHECKS = 10_000;

  private final WeightedDigraph graph;
  private final CyclePool cycles;
  private final CycleFinder finder;

  /**
   * Null unless the graph is dense and triangles are still being found. Nearly all of a good
   * packing is triangles then.
   */
  private @Nullable TriangleFinder triangles;

  private final SplitMix64 random;

  /** e(a), kept up to date as amounts change. It is -1 for an arc without load or multiplier. */
  private final double[] estimate;

  /** m(a). */
  private final double[] multiplier;

  /** r(a). It makes the overload relative, so that the scale of the weights does not matter. */
  private final double[] penalty;

  /** The length that each arc has beyond its LP value. It makes the search prefer short cycles. */
  private double arcBias = Tuning.FIRST_ARC_BIAS;

  private long work;
  private double shareSeen;
  private boolean settled;

  /** Starts from some cycles with their amounts, and takes the pool over. */
  public Relaxation(WeightedDigraph graph, CyclePool cycles, SplitMix64 random) {
    this.graph = graph;
    this.cycles = cycles;
    finder = new CycleFinder(graph);
    this.random = random;
    estimate = new double[graph.arcCount];
    multiplier = new double[graph.arcCount];
    penalty = new double[graph.arcCount];
    for (int a = 0; a < graph.arcCount; a++) {
      penalty[a] = 1.0 / graph.weights[a];
    }
    Arrays.fill(estimate, -1);
    for (int c = 0; c < cycles.size(); c++) {
      for (int i = cycles.start[c]; i < cycles.start[c + 1]; i++) {
        estimate[cycles.arcs[i]] += cycles.amount[c] * penalty[cycles.arcs[i]];
      }
    }
    triangles = TriangleFinder.suits(graph) ? new TriangleFinder(graph) : null;
  }

  public Relaxation copy(SplitMix64 newRandom) {
    Relaxation copy = new Relaxation(graph, cycles.copy(), newRandom);
    System.arraycopy(estimate, 0, copy.estimate, 0, estimate.length);
    System.arraycopy(multiplier, 0, copy.multiplier, 0, multiplier.length);
    copy.arcBias = arcBias;
    copy.triangles = triangles == null ? null : copy.triangles;
    return copy;
  }

  public CyclePool cycles() {
    return cycles;
  }

  public double lpValue(int arc) {
    return Math.min(1, Math.max(0, estimate[arc]));
  }

  public long work() {
    return work + finder.work() + (triangles == null ? 0 : triangles.work());
  }

  /** The share of the cut arcs through which the last iteration had the time to search. */
  public double shareSeen() {
    return shareSeen;
  }

  /** Whether more iterations would change nothing. */
  public boolean isSettled() {
    return settled;
  }

  public Packing packing() {
    work += 2L * cycles.totalLength();
    return new Packing(graph, cycles, cycles.amount);
  }

  /**
   * Lowers w(a) by a share of its true weight, in this relaxation only. That adds the share to
   * e(a).
   */
  public void discount(int arc, double share) {
    estimate[arc] += share;
  }

  /**
   * Looks for cycles that the LP values do not cover, and then adjusts amounts and LP values.
   *
   * @param cut arcs that meet every cycle
   * @param searchWork the arc visits after which to stop looking
   */
  public void iterate(int[] cut, long searchWork, SearchContext context) {
    long workLimit = work() + searchWork;
    int found = separate(cut, workLimit, context);
    // Long cycles show only under a small bias.
    while (cycles.size() == 0 && arcBias > LEAST_ARC_BIAS && work() < workLimit) {
      found = separate(cut, workLimit, context);
    }
    double before = cycles.totalAmount();
    for (int update = 0; update < Tuning.MULTIPLIER_UPDATES; update++) {
      for (int pass = 0; pass < Tuning.ASCENT_PASSES; pass++) {
        context.pass();
        for (int c = 0; c < cycles.size(); c++) {
          ascend((pass & 1) == 0 ? c : cycles.size() - 1 - c);
        }
      }
      updateMultipliers();
      // These loops read memory in order, and take a third of the time of a search's arc visit.
      work += ((long) Tuning.ASCENT_PASSES * cycles.totalLength() + estimate.length) / 3;
    }
    cycles.retain(c -> cycles.amount[c] > 0 || lpSum(c) < Tuning.SLACK_CYCLE_SUM);
    settled =
        shareSeen == 1
            && found == 0
            && arcBias == LEAST_ARC_BIAS
            && Math.abs(cycles.totalAmount() - before) <= 1e-9 * before;
  }

  /** The load stays as it is, so e(a) moves by as much as m(a) does. */
  private void updateMultipliers() {
    for (int a = 0; a < estimate.length; a++) {
      double updated = Math.max(0, estimate[a]);
      estimate[a] += updated - multiplier[a];
      multiplier[a] = updated;
    }
  }

  /** Adds the shortest cycle through each cut arc if it is shorter than 1. Counts the new ones. */
  private int separate(int[] cut, long workLimit, SearchContext context) {
    for (int a = 0; a < graph.arcCount; a++) {
      updateLength(a);
    }
    work += graph.arcCount;
    int found = 0;
    int searches = 0;
    long nextCheck = 0;

    for (int i : random.permutation(cut.length)) {
      // Reading the clock costs as much as a short search, so it waits for some work to be done.
      if (work() >= nextCheck) {
        context.pass();
        nextCheck = work() + WORK_BETWEEN_CHECKS;
      }
      if (work() > workLimit) {
        break;
      }
      searches++;
      found += addCycleThrough(cut[i]) ? 1 : 0;
    }
    shareSeen = (double) searches / cut.length;
    if (triangles != null && found <= TRIANGLES_STALLED_SHARE * searches) {
      work += triangles.work();
      triangles = null;
    } else if (found <= Tuning.STALLED_SHARE * searches) {
      arcBias = Math.max(arcBias / (cycles.size() == 0 ? 10 : 3), LEAST_ARC_BIAS);
    }
    return found;
  }

  private boolean addCycleThrough(int arc) {
    IntList cycle = triangles != null ? triangles.through(arc, random) : finder.through(arc, 1);
    if (!cycles.add(cycle)) {
      return false;
    }
    ascend(cycles.size() - 1);
    for (int j = 0; j < cycle.size(); j++) {
      updateLength(cycle.get(j));
    }
    return true;
  }

  /** Among arcs of LP value 0, those whose load is further below their weight count as shorter. */
  private void updateLength(int arc) {
    double fullness = Math.max(0, Math.min(1, 1 + estimate[arc]));
    double length = lpValue(arc) + arcBias * (0.2 + 0.8 * fullness);
    if (triangles != null) {
      triangles.setLength(arc, length);
    } else {
      finder.setLength(arc, length);
    }
  }

  private double lpSum(int c) {
    double sum = 0;
    for (int i = cycles.start[c]; i < cycles.start[c + 1]; i++) {
      sum += Math.max(0, estimate[cycles.arcs[i]]);
    }
    return sum;
  }

  /**
   * One step of coordinate ascent. The sum of r(a) bounds the curvature of L, so it never
   * overshoots.
   */
  private void ascend(int c) {
    int[] arcs = cycles.arcs;
    int from = cycles.start[c];
    int to = cycles.start[c + 1];
    double twiceSum = 0;
    double curvature = 0;
    for (int i = from; i < to; i++) {
      double p = estimate[arcs[i]];
      // Twice max(0, p), without a branch: the sign of p is as good as random.
      twiceSum += p + Math.abs(p);
      curvature += penalty[arcs[i]];
    }
    double change = (1 - twiceSum / 2) / curvature;
    change = change < -cycles.amount[c] ? -cycles.amount[c] : change;
    if (change != 0) {
      cycles.amount[c] += change;
      for (int i = from; i < to; i++) {
        estimate[arcs[i]] += change * penalty[arcs[i]];
      }
    }
  }
}

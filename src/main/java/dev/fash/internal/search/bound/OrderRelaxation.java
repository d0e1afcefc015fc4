package dev.fash.internal.search.bound;

import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds a lower bound for one node of the branch and cut tree, by approximately solving a linear
 * relaxation. Think of the vertices as standing in a row, so that the cut consists of the arcs that
 * point left. A <em>dart</em> is an arc taken in either of its two directions (see {@link Darts}).
 * Each branching adds a {@link Demand}, which says that at least so many of certain darts point
 * left. The bound holds for all orders that meet the node's demands.
 *
 * <p>In the relaxation, each dart has an <em>LP value</em> from 0 to 1 in place of a yes or no to
 * whether it points left. The values of an arc's two darts sum to 1. There are two kinds of
 * constraints, or <em>rows</em>: the values must meet each demand, and on each cycle of darts they
 * must sum to 1 or more. Without demands, this gives the same bound as {@link Relaxation}. With
 * demands, the cycles that follow some arcs backwards raise the bound further.
 *
 * <p>The relaxation is solved by the proximal point method. Each update seeks the LP values that
 * minimise the weight of the cut plus their squared distance from the last LP values. It does so by
 * one pass of Hildreth's method, which takes the rows in turn and changes the dual value of each
 * until the row is just met or that value is 0. We call the dual value of a row its
 * <em>amount</em>.
 *
 * <p>Where many solutions tie, the simplex method would end at a corner. This method ends in the
 * middle of them, so its LP values show what is really undecided and worth branching on.
 *
 * <p>Nothing here need be exact, because {@link DartBound} checks the amounts.
 */
public final class OrderRelaxation {
  /**
   * The step size: how far an update would lower the LP value of an arc that is in no row. From a
   * quarter of this to twice it, de Bruijn-like graphs need about the same number of updates.
   */
  private static final double STEP = 1;

  /** A cycle is added if its LP values fall this far short of 1. */
  private static final double VIOLATION = 0.002;

  /** Every dart is this much longer than its LP value, so that shorter cycles win ties. */
  private static final double DART_BIAS = 1e-5;

  /** A cycle without an amount is dropped once its LP values sum to this much. */
  private static final double SLACK_CYCLE_SUM = 1.2;

  private final WeightedDigraph graph;
  private final CycleFinder finder;
  private final CyclePool cycles;
  private final List<Demand> demands;
  private double[] demandAmounts;

  /** By dart: how much its LP value moves with the amount of a row. */
  private final double[] rate;

  /** By dart. */
  private final double[] lpValue;

  /** By arc: its LP value after the last update, and the shift that clamped it to [0, 1]. */
  private final double[] center;

  private final double[] clipped;

  /** {@code finder} is one for {@code darts}, which are those of the graph. */
  public OrderRelaxation(WeightedDigraph graph, WeightedDigraph darts, CycleFinder finder) {
    this.graph = graph;
    this.finder = finder;
    cycles = new CyclePool(darts);
    demands = new ArrayList<>();
    demandAmounts = new double[0];
    rate = new double[darts.arcCount];
    lpValue = new double[darts.arcCount];
    for (int dart = 0; dart < rate.length; dart++) {
      rate[dart] = STEP / Math.max(1, darts.weights[dart]);
      lpValue[dart] = Darts.runsAlong(dart) ? 0 : 1;
    }
    center = new double[graph.arcCount];
    clipped = new double[graph.arcCount];
    Arrays.fill(clipped, STEP);
  }

  private OrderRelaxation(OrderRelaxation original) {
    graph = original.graph;
    finder = original.finder;
    cycles = original.cycles.copy();
    demands = new ArrayList<>(original.demands);
    demandAmounts = original.demandAmounts;
    rate = original.rate;
    lpValue = original.lpValue.clone();
    center = original.center.clone();
    clipped = original.clipped.clone();
  }

  /** A copy with one more demand, which goes on from the present amounts and LP values. */
  public OrderRelaxation with(Demand demand) {
    OrderRelaxation copy = new OrderRelaxation(this);
    copy.demands.add(demand);
    copy.demandAmounts = Arrays.copyOf(demandAmounts, copy.demands.size());
    return copy;
  }

  public int demandCount() {
    return demands.size();
  }

  /** The last demand's dual value: how fast the bound rises as that demand is tightened. */
  double amountOfLastDemand() {
    return demandAmounts[demands.size() - 1];
  }

  double lpSum(int[] darts) {
    return lpSum(darts, 0, darts.length);
  }

  private double lpSum(int[] darts, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += lpValue[darts[i]];
    }
    return sum;
  }

  /** The LP value of each arc. Callers must not write to the array. */
  public double[] lpValues() {
    return center;
  }

  /** The weight of the fractional cut, which the bound tends to. */
  public double weight() {
    double weight = 0;
    for (int a = 0; a < center.length; a++) {
      weight += center[a] * graph.weights[a];
    }
    return weight;
  }

  /** The darts that one update looks at. */
  public long size() {
    return (long) cycles.totalLength() + lpValue.length;
  }

  /**
   * Drops the cycles that are well covered, seeks a violated cycle through each of the darts, and
   * returns how many it has added.
   */
  public int separate(int[] darts, Checkpoint checkpoint) {
    cycles.retain(
        c ->
            cycles.amount[c] > 0
                || lpSum(cycles.arcs, cycles.start[c], cycles.start[c + 1]) < SLACK_CYCLE_SUM);
    for (int dart = 0; dart < lpValue.length; dart++) {
      finder.setLength(dart, lpValue[dart] + DART_BIAS);
    }
    int before = cycles.size();
    for (int i = 0; i < darts.length; i++) {
      checkpoint.pass(i);
      // The dart against a kept arc has the length 1, and so is on no cycle that is found.
      if (cycles.add(finder.through(darts[i], 1 - VIOLATION))) {
        int c = cycles.size() - 1;
        cycles.amount[c] = ascend(cycles.arcs, cycles.start[c], cycles.start[c + 1], 1, 0);
        for (int j = cycles.start[c]; j < cycles.start[c + 1]; j++) {
          finder.setLength(cycles.arcs[j], lpValue[cycles.arcs[j]] + DART_BIAS);
        }
      }
    }
    return cycles.size() - before;
  }

  /** Makes some updates, and returns a weight below which no order meets the demands. */
  public long solve(int updates, Checkpoint checkpoint) {
    // The amounts oscillate around their limit, so their mean over the last half is much nearer.
    int averaged = updates / 2;
    update(updates - averaged, checkpoint);
    double[] sums = new double[cycles.size() + demands.size()];
    for (int i = 0; i < averaged; i++) {
      update(1, checkpoint);
      for (int row = 0; row < sums.length; row++) {
        sums[row] += row < cycles.size() ? cycles.amount[row] : demandAmounts[row - cycles.size()];
      }
    }
    DartBound bound = new DartBound(graph);
    for (int c = 0; c < cycles.size(); c++) {
      bound.add(cycles.arcs, cycles.start[c], cycles.start[c + 1], 1, sums[c] / averaged);
    }
    for (int d = 0; d < demands.size(); d++) {
      Demand demand = demands.get(d);
      bound.add(
          demand.darts, 0, demand.darts.length, demand.least, sums[cycles.size() + d] / averaged);
    }
    return bound.bound();
  }

  void update(int times, Checkpoint checkpoint) {
    for (int time = 0; time < times; time++) {
      checkpoint.pass();
      for (int c = 0; c < cycles.size(); c++) {
        cycles.amount[c] =
            ascend(cycles.arcs, cycles.start[c], cycles.start[c + 1], 1, cycles.amount[c]);
      }
      for (int d = 0; d < demands.size(); d++) {
        Demand demand = demands.get(d);
        demandAmounts[d] =
            ascend(demand.darts, 0, demand.darts.length, demand.least, demandAmounts[d]);
      }
      recenter();
    }
  }

  /** Changes a row's amount until its LP values just meet it, and returns the new amount. */
  private double ascend(int[] darts, int from, int to, int least, double amount) {
    double lack = least;
    double curvature = 0;
    for (int i = from; i < to; i++) {
      lack -= lpValue[darts[i]];
      curvature += rate[darts[i]];
    }
    double change = lack / curvature;
    change = change < -amount ? -amount : change;
    if (change != 0) {
      for (int i = from; i < to; i++) {
        double move = change * rate[darts[i]];
        lpValue[darts[i]] += move;
        lpValue[Darts.opposite(darts[i])] -= move;
      }
    }
    return amount + change;
  }

  /** Clamps each LP value to [0, 1], and makes that the center of the next proximal step. */
  private void recenter() {
    for (int a = 0; a < center.length; a++) {
      double reached = lpValue[Darts.along(a)] - clipped[a];
      double last = center[a];
      center[a] = clamp(reached);
      // The amounts stay as they are, so the LP value moves by as much as the center does.
      double free = reached + center[a] - last;
      double held = clamp(free);
      clipped[a] = held - free;
      lpValue[Darts.along(a)] = held;
      lpValue[Darts.opposite(Darts.along(a))] = 1 - held;
    }
  }

  private static double clamp(double x) {
    // Without a branch: whether a value is at a limit is as good as random.
    return (Math.abs(x) - Math.abs(x - 1) + 1) / 2;
  }
}

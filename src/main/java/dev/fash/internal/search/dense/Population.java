package dev.fash.internal.search.dense;

import dev.fash.internal.collect.Permutations;
import dev.fash.internal.run.SearchContext;
import dev.fash.internal.run.SplitMix64;
import dev.fash.internal.run.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;

/**
 * A memetic search for the order of a dense kernel, after Lugo, Segura and Miranda. It breeds a
 * population of orders, and improves each new order by local search.
 *
 * <ol>
 *   <li>The first members, or <em>founders</em>, are annealed side by side from random orders.
 *   <li>Each generation crosses random pairs of good members. A child is a copy of one parent, in
 *       which some vertices take the places, or the relative order, that they have in the other
 *       parent (see {@link Crossover}). The child is then annealed briefly, down to a local
 *       optimum.
 *   <li>The next generation consists of the best parents and children that keep a minimum distance
 *       from each other.
 * </ol>
 *
 * <p>Without that distance, the members would soon be all alike, and further time would be wasted.
 * The caller lowers the distance to nothing as its budget runs out, so the members converge only at
 * the end, however large the budget is.
 */
public final class Population {

  /** A task that reads fewer cells is not worth handing to another thread. */
  private static final int LEAST_TASK_CELLS = 20_000;

  private static final class Member {
    final int[] order;
    final int[] position;
    final long cost;

    Member(int[] order, long cost) {
      this.order = order;
      this.position = Permutations.inverse(order);
      this.cost = cost;
    }

    /** Spearman's footrule. */
    long distanceTo(Member other) {
      long distance = 0;
      for (int v = 0; v < position.length; v++) {
        distance += Math.abs(position[v] - other.position[v]);
      }
      return distance;
    }
  }

  private final TollMatrix matrix;
  private final SplitMix64 random;
  private final SearchContext context;
  private final int size;

  private final DoubleUnaryOperator temperature;
  private final AtomicLong cells = new AtomicLong();

  /** Empty once they have become the first members. */
  private final List<MatrixWalk> founders = new ArrayList<>();

  private List<Member> members = List.of();
  private Member best;
  private double firstDistance;

  /** {@code temperature} takes the share of the way from hot to cold that is still to go. */
  public Population(
      TollMatrix matrix,
      int[] start,
      int size,
      DoubleUnaryOperator temperature,
      SplitMix64 random,
      SearchContext context) {

    this.temperature = temperature;
    this.matrix = matrix;
    this.random = random;
    this.context = context;
    this.size = size;
    best = new Member(start, matrix.cost(start, 0, start.length));
    for (int i = 0; i < size; i++) {
      founders.add(new MatrixWalk(matrix, random.permutation(matrix.size), random.split()));
    }
  }

  public boolean isFounding() {
    return !founders.isEmpty();
  }

  public int[] bestOrder() {
    return best.order;
  }

  /** The cells of the matrix that have been read so far. */
  public long cells() {
    return cells.get();
  }

  /** Gives each founder some sweeps, with this share of its way from hot to cold still to go. */
  public void annealFounders(double left) {
    double heat = temperature.applyAsDouble(left);
    long sweepCells = (long) matrix.size * matrix.size;
    context.workers.forEach(
        size,
        size * sweepCells,
        i -> {
          MatrixWalk walk = founders.get(i);
          long before = walk.cells();
          do {
            context.pass();
            walk.sweep(heat);
          } while (walk.cells() - before < LEAST_TASK_CELLS);
          cells.addAndGet(walk.cells() - before);
        });
  }

  /**
   * Makes a generation, the first from the founders, and tells whether that has improved the best
   * order.
   *
   * @param spread the least distance between members, as a share of that at the start
   */
  public boolean breed(double spread) {
    long before = best.cost;
    Member[] children = new Member[size];
    long seed = random.nextLong();
    context.workers.forEach(
        size,
        (long) size * matrix.size * matrix.size,
        i ->
            children[i] =
                founders.isEmpty() ? child(new SplitMix64(seed + i)) : settle(founders.get(i)));
    founders.clear();
    List<Member> all = new ArrayList<>(members);
    for (Member child : children) {
      all.add(child);
      keepBetterStretches(child);
    }
    if (members.isEmpty()) {
      for (int i = 1; i < size; i++) {
        firstDistance += (double) children[i].distanceTo(children[i - 1]) / (size - 1);
      }
    }
    members = select(all, Math.max(1, Tuning.FIRST_SPREAD * spread * firstDistance));
    return best.cost < before;
  }

  private Member child(SplitMix64 own) {
    MatrixWalk walk = new MatrixWalk(matrix, recombine(own), own);
    for (int left = Tuning.CHILD_SWEEPS; left > 0; left--) {
      context.pass();
      walk.sweep(temperature.applyAsDouble(Tuning.CHILD_HEAT * left / Tuning.CHILD_SWEEPS));
    }
    cells.addAndGet(walk.cells());
    return settle(walk);
  }

  private Member settle(MatrixWalk walk) {
    long before = walk.cells();
    walk.descend(context);
    // Weighing the order, and comparing it with the best, reads about the whole matrix.
    cells.addAndGet(walk.cells() - before + (long) matrix.size * matrix.size);
    return new Member(walk.order, matrix.cost(walk.order, 0, matrix.size));
  }

  private int[] recombine(SplitMix64 own) {
    int[] host = betterOfTwo(own).order;
    return own.nextDouble() < Tuning.TRANSPLANTS
        ? Crossover.transplant(host, members.get(own.nextInt(size)).order, own)
        : Crossover.orderBased(host, betterOfTwo(own).order, own);
  }

  private Member betterOfTwo(SplitMix64 own) {
    Member one = members.get(own.nextInt(size));
    Member other = members.get(own.nextInt(size));
    return one.cost <= other.cost ? one : other;
  }

  /**
   * Selects members one by one: the best candidate that is far enough from those selected, or the
   * farthest if none is.
   */
  private List<Member> select(List<Member> candidates, double leastDistance) {
    candidates.sort(Comparator.comparingLong(member -> member.cost));
    long[] distance = new long[candidates.size()];
    Arrays.fill(distance, Long.MAX_VALUE);
    List<Member> chosen = new ArrayList<>();
    while (chosen.size() < size) {
      int next = 0;
      for (int i = 1; i < distance.length && distance[next] < leastDistance; i++) {
        next = distance[i] > distance[next] ? i : next;
      }
      chosen.add(candidates.get(next));
      distance[next] = -1;
      for (int i = 0; i < distance.length; i++) {
        distance[i] =
            distance[i] <= 0
                ? distance[i]
                : Math.min(distance[i], candidates.get(i).distanceTo(candidates.get(next)));
      }
    }
    return chosen;
  }

  /**
   * Copies into the best order each stretch that the child orders better. That is possible where
   * both have the same vertices in the stretch and before it, which is common if the graph is
   * nearly acyclic.
   */
  private void keepBetterStretches(Member child) {
    int[] order = best.order.clone();
    long cost = best.cost;
    for (int from = 0, to = 1, reach = 0; to <= order.length; to++) {
      reach = Math.max(reach, best.position[child.order[to - 1]] + 1);
      if (reach == to) {
        long gain =
            to - from == order.length
                ? cost - child.cost
                : matrix.cost(order, from, to) - matrix.cost(child.order, from, to);
        if (gain > 0) {
          System.arraycopy(child.order, from, order, from, to - from);
          cost -= gain;
        }
        from = to;
      }
    }
    best = cost < best.cost ? new Member(order, cost) : best;
  }
}

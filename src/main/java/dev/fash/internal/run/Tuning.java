package dev.fash.internal.run;

/**
 * The search's tuned constants. They trade running time against lighter cuts and higher lower
 * bounds, and no value makes a result wrong. Work is counted in <em>arc visits</em>, each of which
 * is one look at one arc. The comment of the package {@code search} explains the other common
 * terms, such as kernel and sweep.
 *
 * <p>The figures in the comments come from changing one constant at a time, on a sample of one
 * family of graphs in docs/benchmarks.md. "Dense graphs" are the families that are named
 * <i>rankings</i> and <i>orderings</i> there, and "de Bruijn-like graphs" are the family named
 * <i>hard</i>. Cuts of large, sparse graphs move by up to 1% with the seed, so judge a change over
 * several seeds.
 *
 * <p>The benchmark varies a constant by setting the system property {@link #PREFIX} plus its name,
 * before the first search. That is for measuring only: any release may rename or drop a constant.
 */
public final class Tuning {
  public static final String PREFIX = "dev.fash.tuning.";

  // How much work the default effort is.

  /** The sweeps that every kernel gets, so that time grows linearly with the graph. */
  public static final double LEAST_SWEEPS = of("LEAST_SWEEPS", 42);

  /**
   * The most sweeps that a kernel gets at effort 0. The fourth ends in a pause, which makes the
   * cuts of large, sparse graphs 5% lighter.
   */
  public static final double QUICK_SWEEPS = of("QUICK_SWEEPS", 4);

  /**
   * At effort 0, a kernel gets a sweep for each doubling of its vertices beyond this power of 2,
   * and at least one. Random graphs of every size then stay within a tenth of the default's cut.
   */
  public static final int QUICK_FIRST_DOUBLING = (int) of("QUICK_FIRST_DOUBLING", 3);

  /** The least work for the whole graph, which lets a small graph search longer. */
  public static final double ALLOWANCE = of("ALLOWANCE", 2e7);

  /** The most sweeps that the allowance buys, so that a tiny graph has its answer at once. */
  public static final double MOST_SWEEPS = of("MOST_SWEEPS", 2000);

  /**
   * A kernel that needs slow cooling has its allowance multiplied by its arcs per vertex, divided
   * by this.
   */
  public static final double USUAL_DENSITY = of("USUAL_DENSITY", 5);

  /** The most by which slow cooling multiplies the allowance. Only dense graphs reach it. */
  public static final double MOST_SLOWNESS = of("MOST_SLOWNESS", 12);

  /** The most work for the whole graph after its effort is spent, to finish proofs. */
  public static final double OVERTIME = of("OVERTIME", 6e7);

  /**
   * A proof counts as near only if the bound is within this share of the cut. Such kernels get
   * overtime.
   */
  public static final double NEAR_GAP = of("NEAR_GAP", 0.15);

  /**
   * For a proof to be near, the gap must also be at most this many average cut arcs. Beyond that,
   * the shares of dives and of branch and cut fade, as they would only take time from annealing.
   */
  public static final double NEAR_GAP_ARCS = of("NEAR_GAP_ARCS", 100);

  /** Overtime goes on only while each round closes this share of what is left to prove. */
  public static final double CLOSING = of("CLOSING", 0.1);

  /**
   * A round of overtime with up to this much work runs even if the last round closed less than
   * {@link #CLOSING}. It proves small random graphs.
   */
  public static final double CHEAP_ROUND = of("CHEAP_ROUND", 2e7);

  // How the methods of a kernel share that work. A share of 0 switches a method off.

  /** The work of the first round, in sweeps. It should be enough to prove an easy kernel. */
  public static final double FIRST_SWEEPS = of("FIRST_SWEEPS", 4);

  /**
   * Each round has this many times the work of the last. With less, more is lost on short walks and
   * on restarts of the solver. With more, the last round overshoots further.
   */
  public static final double GROWTH = of("GROWTH", 4);

  /**
   * Under a time limit, the last walk may take this many times its planned work to fill the time.
   * The plan comes from earlier passes, which in a cold JVM are several times slower. If even that
   * ends early, the plan was far off, and the schedule makes a new one.
   */
  public static final double MOST_STRETCH = of("MOST_STRETCH", 8);

  /**
   * The dynamic program solves a small kernel in place of the first round that has this share of
   * the program's own work. A round takes several times its work, since each method has a share.
   */
  public static final double SUBSET_ENTRY = of("SUBSET_ENTRY", 0.25);

  /** The share of a round for annealing. The shares are relative to it, and need not sum to 1. */
  public static final double ANNEALING_SHARE = of("ANNEALING_SHARE", 1);

  /** The share for the greedy packing, which is the only bound that the largest graphs get. */
  public static final double PACKING_SHARE = of("PACKING_SHARE", 1 / 3.0);

  /** The share for the relaxation. More raises the bounds of large graphs, and takes longer. */
  public static final double RELAXATION_SHARE = of("RELAXATION_SHARE", 0.5);

  /** The share for dives, which find the optimum of dependency graphs and circuits. */
  public static final double DIVE_SHARE = of("DIVE_SHARE", 1);

  /** The share for branch and cut, which proves small kernels whose relaxation falls short. */
  public static final double BRANCHING_SHARE = of("BRANCHING_SHARE", 1);

  /** The share for the search on bit masks, which proves small, dense vertex sets. */
  public static final double MASK_SHARE = of("MASK_SHARE", 1);

  /** The share for OR-Tools in the exact algorithm. */
  public static final double SOLVER_SHARE = of("SOLVER_SHARE", 1);

  /**
   * The relaxation's share is multiplied by this power of the bound divided by the cut. A higher
   * power keeps a method for the kernels that are nearly proven.
   */
  public static final double RELAXATION_POWER = of("RELAXATION_POWER", 1);

  /**
   * As {@link #RELAXATION_POWER}, for dives. They only beat annealing if the fractional cut is
   * nearly whole.
   */
  public static final double DIVE_POWER = of("DIVE_POWER", 6);

  /**
   * As {@link #RELAXATION_POWER}, for branch and cut, whose tree grows exponentially with the gap.
   */
  public static final double BRANCHING_POWER = of("BRANCHING_POWER", 8);

  /**
   * The visits for each arc that the relaxation saves up before a turn. In fewer it does not get
   * past the greedy packing.
   */
  public static final double RELAXATION_ENTRY = of("RELAXATION_ENTRY", 120);

  /**
   * On a dense kernel, the greedy packing saves up this many visits for each pair of a vertex and
   * an arc before a turn. A packing that cannot finish only delays the relaxation.
   */
  public static final double DENSE_PACKING_ENTRY = of("DENSE_PACKING_ENTRY", 0.1);

  /**
   * Before its first turn on a kernel of m arcs, branch and cut saves up this many visits plus m
   * for each arc.
   */
  public static final double BRANCHING_ENTRY = of("BRANCHING_ENTRY", 2000);

  /**
   * The work that OR-Tools saves up before a turn. It takes about as long as loading the library,
   * so a kernel that other methods prove sooner does not need that.
   */
  public static final double SOLVER_ENTRY = of("SOLVER_ENTRY", 5e7);

  /**
   * On a large kernel, OR-Tools waits until it has saved this much work for each arc. With less, it
   * runs out before it has solved its first linear program.
   */
  public static final double SOLVER_ENTRY_PER_ARC = of("SOLVER_ENTRY_PER_ARC", 3000);

  /** The visits that take as long as one unit of CP-SAT's deterministic time. */
  public static final double VISITS_PER_SOLVER_SECOND = of("VISITS_PER_SOLVER_SECOND", 1e8);

  // Annealing.

  /**
   * Sweeps between two pauses, which move whole groups but take time. With ten, cuts of large
   * graphs are up to 0.7% heavier.
   */
  public static final int SWEEPS_PER_PAUSE = (int) of("SWEEPS_PER_PAUSE", 4);

  /**
   * The first temperature, as a share of how much the cost varies as a vertex passes its
   * neighbours. A hotter walk forgets more of its start, and has fewer sweeps left for settling. At
   * 0.115, random graphs get cuts up to 1% heavier.
   */
  public static final double HOT = of("HOT", 0.17);

  /** Replaces {@link #HOT} on a dense kernel, whose walks start from random orders. */
  public static final double HOT_ON_MATRIX = of("HOT_ON_MATRIX", 0.3);

  /**
   * Replaces {@link #HOT} where arcs are kept, since a good order is then slow to form again once
   * it is lost. On peer-to-peer graphs, three times this or half of it makes cuts up to 1% heavier.
   */
  public static final double HOT_WITH_KEPT_ARCS = of("HOT_WITH_KEPT_ARCS", 0.055);

  /**
   * The last temperature above 0, as a share of the median weight of a cut arc. At 0.1, circuits
   * and large graphs do not settle, and their cuts are 0.1 to 0.3% heavier.
   */
  public static final double COLD = of("COLD", 0.04);

  /**
   * Replaces {@link #COLD} on a dense kernel. Each of its walks ends in a descent, so colder sweeps
   * are wasted.
   */
  public static final double COLD_ON_MATRIX = of("COLD_ON_MATRIX", 0.09);

  /**
   * When the first temperature is worked out, a weight counts as at most this many average cut
   * arcs. Heavier arcs are hardly ever cut, and would overheat the walk. Only dense graphs react to
   * it.
   */
  public static final double HEAVY_ARC = of("HEAVY_ARC", 8);

  /**
   * Arc visits for each arc that a sweep may spend on pushing. On peer-to-peer graphs, that
   * lightens the cut more than doubling the sweeps would.
   */
  public static final double PUSH_VISITS = of("PUSH_VISITS", 3);

  /** Replaces {@link #PUSH_VISITS} where arcs are kept, since reinsertion then achieves less. */
  public static final double PUSH_VISITS_WITH_KEPT = of("PUSH_VISITS_WITH_KEPT", 8);

  /** Above this many arcs per vertex, pushing is too slow to pay, unless arcs are kept. */
  public static final int MOST_PUSH_DENSITY = (int) of("MOST_PUSH_DENSITY", 7);

  /** The least patience of a push, which is the most arcs that its group may have. */
  public static final int LEAST_PATIENCE = (int) of("LEAST_PATIENCE", 40);

  /** The visits for each arc that a pause may spend on putting needless arcs back. */
  public static final double PUT_BACK_VISITS = of("PUT_BACK_VISITS", 15);

  /**
   * The visits for each arc that a pause may spend on finding those arcs, in bulk. Only kernels
   * with tens of thousands of cut arcs need more.
   */
  public static final double BULK_VISITS = of("BULK_VISITS", 20);

  // The population for dense kernels.

  /**
   * The population's size is this times the square root of the matrix sweeps in the budget, divided
   * by the vertices. So a larger budget adds members and generations at the same rate, and a large
   * graph gets a few long walks, which are far better there than many short ones.
   */
  public static final double MEMBERS_PER_ROOT = of("MEMBERS_PER_ROOT", 20);

  /** The most members. With more, selecting among them takes longer than breeding them. */
  public static final int MOST_MEMBERS = (int) of("MOST_MEMBERS", 200);

  /** The most of the budget that is spent on annealing the founders. */
  public static final double FOUNDING_SHARE = of("FOUNDING_SHARE", 0.8);

  /**
   * The most sweeps for a founder, for each cell of the matrix. More would only make them alike.
   */
  public static final double MOST_FOUNDING_SWEEPS = of("MOST_FOUNDING_SWEEPS", 0.007);

  /**
   * A child is annealed briefly, starting this share of the way from cold to hot. With a plain
   * descent, cuts are 0.05 to 0.2% heavier. At full heat, the child loses what it has inherited.
   */
  public static final double CHILD_HEAT = of("CHILD_HEAT", 0.5);

  /**
   * A move on the matrix looks no further once its cost has risen by this times the root of the
   * vertex's squared tolls.
   */
  public static final double SCAN_MARGIN = of("SCAN_MARGIN", 0.8);

  /** This multiple of the temperature is added to the margin of {@link #SCAN_MARGIN}. */
  public static final double SCAN_HEAT = of("SCAN_HEAT", 4);

  /** The sweeps for a child. With more, there is time for fewer generations. */
  public static final int CHILD_SWEEPS = (int) of("CHILD_SWEEPS", 15);

  /** Share of the children made by a transplant. With only those, cuts are a little heavier. */
  public static final double TRANSPLANTS = of("TRANSPLANTS", 0.7);

  /**
   * The minimum distance between members at the start, as a share of their mean distance in the
   * first generation. Members that are forced farther apart have no good children.
   */
  public static final double FIRST_SPREAD = of("FIRST_SPREAD", 0.7);

  // The relaxation and its dives.

  /**
   * The share of a turn that one iteration may spend looking for cycles. With less, dense graphs
   * get weak bounds.
   */
  public static final double SEPARATION_SHARE = of("SEPARATION_SHARE", 0.2);

  /** However short its turn, an iteration may look for cycles for this many visits for each arc. */
  public static final double LEAST_SEPARATION = of("LEAST_SEPARATION", 12);

  /** The relaxation ends its turn early once a spell closes less than this share of the gap. */
  public static final double LEAST_RISE = of("LEAST_RISE", 0.02);

  /**
   * Passes of coordinate ascent between two updates of the multipliers. More solve each step better
   * but leave fewer steps. With twice as many, dense and large graphs lose 1% of their bound.
   */
  public static final int ASCENT_PASSES = (int) of("ASCENT_PASSES", 2);

  /**
   * Updates of the multipliers in an iteration. More converge better, and leave less time to find
   * cycles. With half or twice as many, dense graphs lose 1 to 2% of their bound.
   */
  public static final int MULTIPLIER_UPDATES = (int) of("MULTIPLIER_UPDATES", 10);

  /**
   * The first bias, which is a length that each arc has beyond its LP value. More finds short
   * cycles first, and delays long ones. No benchmark's bound moves by more than 0.5% with it.
   */
  public static final double FIRST_ARC_BIAS = of("FIRST_ARC_BIAS", 0.05);

  /**
   * The bias shrinks once fewer than this share of the searches find a new cycle. More lets in long
   * cycles sooner, which are slow to work with. Only de Bruijn-like graphs react.
   */
  public static final double STALLED_SHARE = of("STALLED_SHARE", 0.05);

  /**
   * A cycle without an amount is dropped once its LP values sum to this much. Nearer to 1, passes
   * are shorter and more cycles must be found again.
   */
  public static final double SLACK_CYCLE_SUM = of("SLACK_CYCLE_SUM", 1.1);

  /**
   * The discount on an arc of LP value 1 in the last planned step, before it is capped. With more,
   * a dive ends sooner and is greedier. Only de Bruijn-like graphs react, by 0.1% of the cut.
   */
  public static final double DIVE_PULL = of("DIVE_PULL", 1.2);

  /**
   * The range of the random discounts that break ties between equally good cuts. More distorts the
   * weights. Only de Bruijn-like graphs react, by 0.1% of the cut.
   */
  public static final double DIVE_BIAS = of("DIVE_BIAS", 0.02);

  /** The steps of the first dive. Fewer are quicker and greedier. */
  public static final double FIRST_DIVE_STEPS = of("FIRST_DIVE_STEPS", 12);

  /** Each dive has this many times the steps of the last. */
  public static final double DIVE_GROWTH = of("DIVE_GROWTH", 1.5);

  /** The most steps of a dive. A larger budget goes into more dives instead of gentler ones. */
  public static final double MOST_DIVE_STEPS = of("MOST_DIVE_STEPS", 100);

  // Branch and cut, and the integer program.

  /** Updates of a node's relaxation in one step. Each step begins with a search for cycles. */
  public static final int NODE_UPDATES = (int) of("NODE_UPDATES", 200);

  /** A node branches after this many steps, even if its bound is still rising. */
  public static final int MOST_NODE_STEPS = (int) of("MOST_NODE_STEPS", 10);

  /**
   * The root, which starts without cycles, branches after this many steps. It is also the number of
   * steps after which a node with nothing to branch on is given up.
   */
  public static final int MOST_ROOT_STEPS = (int) of("MOST_ROOT_STEPS", 60);

  /**
   * Batches of barely covered cycles that the integer program starts with. More mean fewer solves,
   * but slower ones.
   */
  public static final int TIGHT_BATCHES = (int) of("TIGHT_BATCHES", 20);

  private Tuning() {}

  private static double of(String name, double usual) {
    String text = System.getProperty(PREFIX.concat(name));
    return text == null ? usual : Double.parseDouble(text);
  }
}

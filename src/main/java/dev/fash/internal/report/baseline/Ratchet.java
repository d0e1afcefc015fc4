package dev.fash.internal.report.baseline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.fash.KeptCycleException;
import dev.fash.internal.report.model.Debt;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.Solver;
import dev.fash.internal.report.model.SolvingBudget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a graph against a baseline of version 3, and updates that baseline. This lets a project
 * that has cycles fail its build only when they get worse.
 *
 * <p>The vertices of the graph are <em>groups</em>, such as packages, which consist of
 * <em>members</em>, such as classes. A <em>pair</em> is a member that uses a member of another
 * group (see {@link PairGraph}). The baseline has an entry for each pair of a smallest cut, and
 * these entries are the <em>debt</em>. It also stores an order of the groups in which only those
 * pairs point backwards.
 *
 * <p>An entry is <em>paid</em> if both its members still exist and the one no longer uses the
 * other. The check passes if the graph has a cut with no more pairs than there are unpaid entries.
 * Only the number matters, so renaming a member does no harm: its old entry stays unpaid, and
 * leaves room for the pair with the new name. Paying an entry lowers the number, and so leaves no
 * room for new debt. Nearly always the listed pairs are still a cut, which takes only linear time
 * to see.
 *
 * <p>If the check fails, the stored order shows which pairs to blame. When the file was written,
 * every pair that pointed backwards in that order was listed. So an unlisted pair that points
 * backwards is new. The blame falls on such pairs, even if a cut elsewhere would now be smaller.
 */
public final class Ratchet<V, E> {
  private static final int NO_GOAL = -1;

  private final PairGraph<V, E> pairs;
  private final PairSearch<V, E> search;
  private final SolvingBudget budget;
  private final BaselineFile file;
  private final SortedSet<BaselineEntry> entries;
  private final BitSet listed = new BitSet();
  private final Renames renames;

  /**
   * The outcome of a check.
   *
   * @param blamed the references that fail it, in the order of the graph's edges
   */
  public record Verdict<E>(Findings.Tolerance<E> tolerance, List<E> blamed) {}

  /** A file of an older version can only be updated, and counts as one that lists nothing. */
  public Ratchet(RemainingGraph<V, E> graph, BaselineFile file, Solver<V, E> solver) {
    this.file = file;
    pairs = new PairGraph<>(graph);
    search = new PairSearch<>(pairs, solver);
    budget = new SolvingBudget(solver.options());
    entries = file.isRatchet() ? file.entries() : new TreeSet<>();
    entries.stream().mapToInt(pairs::pairOf).filter(pair -> pair >= 0).forEach(listed::set);
    renames =
        new Renames(
            pairs, entries, file.order(), pair -> !listed.get(pair) && !search.isKept(pair));
  }

  /**
   * Checks the graph in up to four steps.
   *
   * <ol>
   *   <li>If the listed pairs still break all cycles, the check passes without a search. A listed
   *       pair that seems to have been renamed still counts as listed.
   *   <li>Otherwise it removes the listed pairs, and seeks a cut of the remaining graph. The pairs
   *       of that cut are the <em>suspects</em>.
   *   <li>The listed pairs and the suspects together are a cut of the whole graph. The check starts
   *       from that cut, and passes if it finds one that is no larger than the baseline allows.
   *   <li>Otherwise it decides which suspects to blame. It sorts them into batches, one for each
   *       source group and target group. For each batch in turn, it leaves that batch in the graph,
   *       removes the other suspects, and checks again. If that trial passes, the batch is not
   *       blamed. The trials are limited to a few seconds' worth of work.
   * </ol>
   */
  public Verdict<E> check() {
    int allowed = entries.size() - (int) entries.stream().filter(pairs::isPaid).count();
    BitSet known = knownDebt();
    BitSet suspects = suspects(known);
    if (suspects.isEmpty()) {
      return passed(pairs.neededOf(known, new BitSet()), allowed);
    }
    PairSearch.Found<V> best = smallest(new BitSet(), PairGraph.union(known, suspects), allowed);
    if (best != null && best.size() <= allowed) {
      return passed(best.cut(), allowed);
    }
    // A suspect may have come with an earlier change that passed. It is cleared if the check would
    // pass with it, once the other suspects are gone.
    BitSet tolerated = known;
    for (int[] edge : pairs.digraph.parallelArcs(suspects.stream().toArray())) {
      BitSet others = (BitSet) suspects.clone();
      Arrays.stream(edge).forEach(others::clear);
      if (!others.isEmpty()
          && budget.charge(pairs.digraph.arcCount, best == null || best.isProven())) {
        PairSearch.Found<V> with = smallest(others, PairGraph.union(tolerated, suspects), allowed);
        if (with != null && with.size() <= allowed) {
          suspects = others;
          tolerated = with.cut();
        }
      }
    }
    BitSet blamed = pairs.neededOf(suspects, tolerated);
    if (blamed.isEmpty()) {
      return passed(tolerated, allowed);
    }
    int found = best == null ? Debt.NO_CUT : best.size();
    int least = best == null ? Debt.NO_CUT : (int) Math.ceil(best.lowerBound());
    Debt debt =
        new Debt(
            allowed,
            entries.size() - allowed,
            found,
            least,
            namesOf(blamed),
            List.of(),
            gone(),
            false);

    return verdict(tolerated, blamed, entries.stream().filter(pairs::isPaid), debt);
  }

  /** The listed pairs, and unless those are a cut, also the pairs that they were renamed to. */
  private BitSet knownDebt() {
    BitSet known = (BitSet) listed.clone();
    if (!renames.heirs.isEmpty() && !pairs.isCut(listed)) {
      renames.heirs.keySet().forEach(known::set);
    }
    return known;
  }

  /**
   * The pairs that have to go besides the known debt. One that agrees with the stored order is
   * probably old, and is chosen only if no other will do, as after a change to the layers.
   */
  private BitSet suspects(BitSet known) {
    if (pairs.isCut(known)) {
      return new BitSet();
    }
    IntPredicate isOld = renames.agreesWithOrder();
    double oldCost = 1 + pairs.digraph.arcsWhere(isOld.negate()).length;
    return search.cheapest(known, pair -> isOld.test(pair) ? oldCost : 1, renames.order());
  }

  /**
   * Starts from a cut. A listed pair is tolerated even if it is now kept. Null if there is no cut.
   */
  private PairSearch.@Nullable Found<V> smallest(BitSet absent, BitSet start, int allowed) {
    try {
      return search.smallest(
          absent,
          pair -> !listed.get(pair) && search.isKept(pair),
          pairs.orderFor(start, renames.order()),
          allowed);
    } catch (KeptCycleException noCut) {
      return null;
    }
  }

  private Verdict<E> passed(BitSet cut, int allowed) {
    BitSet replacements = (BitSet) cut.clone();
    replacements.andNot(listed);
    // Each replacement needs one of the unused entries to stay, at best the one that it is the heir
    // of.
    Set<BaselineEntry> inherited =
        new HashSet<>(Maps.filterKeys(renames.heirs, replacements::get).values());
    Set<BaselineEntry> unneeded = new TreeSet<>(Sets.filter(entries, pairs::isPaid));
    entries.stream()
        .filter(
            entry ->
                !unneeded.contains(entry)
                    && (pairs.pairOf(entry) < 0 || !cut.get(pairs.pairOf(entry))))
        .sorted(Comparator.comparing(inherited::contains))
        .limit(allowed - cut.cardinality())
        .toList()
        .forEach(unneeded::add);
    Set<String> stored = new HashSet<>(file.order());
    boolean looksRenamed =
        !stored.containsAll(pairs.groups) && !new HashSet<>(pairs.groups).containsAll(stored);
    Debt debt =
        new Debt(
            allowed,
            entries.size() - allowed,
            cut.cardinality(),
            0,
            List.of(),
            namesOf(replacements),
            gone(),
            looksRenamed);
    return verdict(cut, new BitSet(), unneeded.stream(), debt);
  }

  private int gone() {
    return (int) entries.stream().filter(entry -> !pairs.hasMembers(entry)).count();
  }

  private List<Debt.Pair> namesOf(BitSet some) {
    return some.stream()
        .mapToObj(pairs.entries::get)
        .map(entry -> new Debt.Pair(entry.source(), entry.target()))
        .toList();
  }

  private Verdict<E> verdict(
      BitSet tolerated, BitSet blamed, Stream<BaselineEntry> unneeded, Debt debt) {
    List<String> lines = unneeded.map(BaselineEntry::toString).toList();
    return new Verdict<>(
        new Findings.Tolerance<>(pairs.referencesOf(tolerated), lines, false, doubts(), debt),
        pairs.referencesOf(blamed));
  }

  /** A check of some other graph, of a part of this one, or of other groups can pass too. */
  private List<String> doubts() {
    List<String> stored = file.order();
    // Many projects have a package "util", so a simple name alone counts only if there is no debt
    // to go by.
    boolean fits =
        !Collections.disjoint(new HashSet<>(pairs.groups), stored)
            || !renames.heirs.isEmpty()
            || (entries.isEmpty() && renames.order().length > 0);
    if (!fits && !stored.isEmpty()) {
      return List.of(NamedGraph.doubtOfOtherGraph(BaselineEntry.quote(stored.get(0))));
    }
    // A rename leaves the number of groups as it was, and one change seldom removes most of them.
    return 2 * pairs.groups.size() < stored.size()
        ? List.of(
            "the baseline has "
                + stored.size()
                + " groups, and the graph only "
                + pairs.groups.size()
                + "; check that the input is whole and grouped as before, or if the others were removed, write the baseline again")
        : List.of();
  }

  /**
   * Brings the file up to date. Of the smallest cuts it takes the one that is nearest to the listed
   * debt, and it moves few groups, so that few lines change.
   */
  public void update() {
    BitSet known = knownDebt();
    int[] order =
        file.order().isEmpty() && known.isEmpty()
            ? new int[0]
            : pairs.orderFor(PairGraph.union(known, suspects(known)), renames.order());
    BitSet cut = null;
    // Without a proof, a search from the new file could find a smaller cut still. Going on until it
    // does not makes the next update leave the file alone.
    for (boolean settled = false; !settled; ) {
      PairSearch.Found<V> found = search.smallest(new BitSet(), search::isKept, order, NO_GOAL);
      if (cut != null && found.size() >= cut.cardinality()) {
        break;
      }
      cut = pairs.neededOf(found.cut(), new BitSet());
      order = pairs.orderFor(cut, renames.order());
      settled = found.isProven();
    }
    write(requireNonNull(cut), order);
  }

  private void write(BitSet cut, int[] order) {
    List<String> olderNames = namesInOlderFile();
    Map<BaselineEntry, BaselineEntry> forebears = new TreeMap<>();
    Set<BaselineEntry> edgesWithHeirs = new HashSet<>();
    for (int pair : cut.stream().toArray()) {
      BaselineEntry entry = pairs.entries.get(pair);
      // An older version has listed the edge between the groups, whose first pair gets its
      // comments.
      BaselineEntry edge =
          new BaselineEntry(
              olderNames.get(pairs.digraph.tails[pair]), olderNames.get(pairs.digraph.heads[pair]));
      forebears.put(
          entry,
          !file.isRatchet() && edgesWithHeirs.add(edge)
              ? edge
              : renames.heirs.getOrDefault(pair, entry));
    }
    file.becomeRatchet(forebears, Arrays.stream(order).mapToObj(pairs.groups::get).toList());
  }

  /** What a file of version 1 or 2 calls each group, which may be its id. */
  private List<String> namesInOlderFile() {
    return file.isRatchet()
        ? pairs.groups
        : EntriesById.namesIn(file.entries(), pairs.remaining.whole, pairs.vertices, pairs.groups);
  }
}

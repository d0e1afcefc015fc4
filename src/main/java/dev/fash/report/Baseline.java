package dev.fash.report;

import com.google.common.collect.Sets;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.report.baseline.BaselineEntry;
import dev.fash.internal.report.baseline.BaselineFile;
import dev.fash.internal.report.baseline.BaselineUpdate;
import dev.fash.internal.report.baseline.NamedGraph;
import dev.fash.internal.report.baseline.Ratchet;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.text.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.jgrapht.Graph;

/**
 * A file of edges, with which a check lets old cycles pass and fails on new ones. It is sorted
 * UTF-8 text: a line with the version, and then one {@code source -> target} a line, which stands
 * for all edges from the one vertex to the other.
 *
 * <ul>
 *   <li>Version 3, from {@link #ratchet}, lists the debt: the pairs of members in a smallest cut. A
 *       check fails exactly if the debt grows. This is the one to use.
 *   <li>Version 2, from {@link #freeze}, lists every edge that lies on a cycle. A check fails
 *       exactly if there is a cycle that the frozen graph had not.
 *   <li>Version 1 lists only a cut, and so is much shorter. The cut has as few edges as can be
 *       found, and weights only break ties. A check cannot see a new cycle that runs through one of
 *       its edges.
 * </ul>
 *
 * <pre>{@code
 * Path file = Path.of("cycles.baseline");
 * Baseline.ratchet(graph, file, CycleOptions.defaults());
 * boolean passed = Baseline.check(graph, file, CycleOptions.defaults()).getTangles().isEmpty();
 * }</pre>
 *
 * <h2>The syntax</h2>
 *
 * <ul>
 *   <li>After the entries, version 3 has a line {@code order NAME} for each group.
 *   <li>Names are those of the report, so labels stand for opaque ids. There are no wildcards. A
 *       file of version 1 or 2 that has the ids of GraphML from JGraphT keeps those ids.
 *   <li>A name is put in double quotes if it is empty or has a space, a control character, a double
 *       quote, {@code #} or {@code ->}. Between quotes, a backslash escapes a double quote or a
 *       backslash. Before {@code n}, {@code r}, {@code t}, or {@code u} and four hexadecimal
 *       digits, it means what it does in Java.
 *   <li>{@code #} starts a comment. An entry keeps its comments through updates and renames. A new
 *       entry whose name has a memory address in it gets a comment that warns of this.
 *   <li>Blank lines, any line ends, a byte-order mark, UTF-16 or UTF-32 with such a mark, and
 *       unsorted or repeated lines are accepted. Anything else is refused with its line number.
 * </ul>
 *
 * <p>Paying a debt only deletes its line, so two branches that each pay one conflict only if they
 * delete neighbouring lines.
 */
public final class Baseline {
  private Baseline() {}

  /**
   * Reports the cycles that a baseline of any version does not tolerate. The check has passed if
   * the report has no tangles.
   *
   * <p>With version 3, that takes linear time as long as the listed pairs still break all cycles.
   * Otherwise a search seeks another cut that is no larger, and if it can neither find one nor rule
   * it out, the check fails and says so. The cut of the report is the references that are to blame.
   * A listed pair is tolerated until the next update, even if the options now keep it.
   *
   * <p>With the older versions, it is decided in linear time and by no heuristic. With version 2,
   * the cut is the least that must go among the edges that are not listed. With version 1, finding
   * the entries that are no longer needed takes a search for one cycle for each entry.
   *
   * <p>A check of the wrong graph can pass, so the report has {@linkplain CycleReport#getDoubts()
   * doubts}. A graph that has nothing in common with the baseline, even by simple names, is likely
   * the wrong input. With version 3, a graph with under half as many groups as the baseline is
   * likely incomplete or grouped otherwise. The command also raises these doubts for {@code
   * --update-baseline}, but not for {@code --ratchet}.
   *
   * @param graph a directed graph
   * @param file the baseline, which is not changed
   * @param options the options; before version 3, kept edges only steer the cut that a failed check
   *     suggests
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the report
   * @throws java.nio.file.NoSuchFileException if there is no such file; {@link #ratchet} creates it
   * @throws IOException if the file cannot be read or is not a baseline, naming line and cause
   * @throws IllegalArgumentException if the graph is undirected or mixed, two vertices have one
   *     name, the algorithm refuses a weight, or there are layers and the file is not of version 3
   * @throws dev.fash.KeptCycleException if edges that must be kept form a cycle that remains; in
   *     version 2 the listed edges count as kept. In version 3 the check fails instead
   */
  public static <V, E> CycleReport<V, E> check(
      Graph<V, E> graph, Path file, CycleOptions<V, E> options) throws IOException {
    BaselineFile text = BaselineFile.read(file);
    RemainingGraph<V, E> remaining = options.applyTo(graph);
    if (text.isRatchet()) {
      return CycleReport.checkRatchet(
          remaining, new Ratchet<>(remaining, text, options.solver()).check(), options);
    }
    SortedSet<BaselineEntry> entries = text.entries();
    NamedGraph<V, E> named = new NamedGraph<>(remaining, entries);
    int[] listed = named.arcsOf(entries);
    List<E> tolerated = named.remaining.snapshot.edgesAt(listed);
    Set<BaselineEntry> needed = text.isFrozen() ? named.onCycles() : named.neededOf(entries);
    Findings.Tolerance<E> tolerance =
        new Findings.Tolerance<>(
            tolerated,
            lines(Sets.difference(entries, needed)),
            text.isFrozen(),
            named.doubtsAbout(entries),
            null);
    return text.isFrozen()
        ? CycleReport.checkFrozen(remaining, listed, tolerance, options)
        : CycleReport.check(remaining.without(tolerated), options, tolerance);
  }

  /**
   * Creates or atomically rewrites a baseline in version 3, a ratchet. It lists the debt, which is
   * a cut with as few pairs of members as can be found, and an order of the groups. A pair counts
   * once however many references it has, and weights play no part. In a graph without groups, each
   * vertex is its own member. With {@linkplain CycleOptions#withLayers layers}, what goes against
   * them is debt too.
   *
   * <p>An update changes few lines, and entries keep their comments. A file of an older version is
   * upgraded. The order of the graph's vertices and edges has no effect on the bytes, unless the
   * algorithm has a time limit.
   *
   * @param graph a directed graph, or one that {@link Groups} has made
   * @param file the baseline
   * @param options the options; give each check the same ignored edges, kept edges and layers
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the changes to the debt, as from {@link #update}
   * @throws IOException if the file is not a baseline, or cannot be read or written; it then stays
   *     as it was
   * @throws IllegalArgumentException if the graph is undirected or mixed, is a view or a copy of a
   *     graph of groups, or has two vertices or members with one name
   * @throws dev.fash.KeptCycleException if the edges that must be kept form a cycle or go against
   *     the layers
   * @throws java.util.concurrent.CancellationException if interrupted; the file stays as it was
   * @since 0.4.0
   */
  public static <V, E> List<String> ratchet(
      Graph<V, E> graph, Path file, CycleOptions<V, E> options) throws IOException {
    return rewrite(file, text -> ratchet(graph, text, options));
  }

  private static <V, E> void ratchet(
      Graph<V, E> graph, BaselineFile text, CycleOptions<V, E> options) {
    new Ratchet<>(options.applyTo(graph), text, options.solver()).update();
    Checkpoint.INTERRUPT.pass();
  }

  /**
   * Creates or atomically rewrites a baseline in version 2, which lists every edge that lies on a
   * cycle. That also upgrades a file of version 1. Entries that stay keep their comments. No
   * algorithm runs, and the order of the graph's vertices and edges has no effect on the bytes.
   *
   * @param graph a directed graph
   * @param file the baseline
   * @param options the ignored edges and the names of vertices
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the changes, as from {@link #update}
   * @throws IOException if the file is not a baseline, or cannot be read or written; it then stays
   *     as it was
   * @throws IllegalArgumentException if the graph is undirected or mixed, or two vertices have one
   *     name
   * @since 0.2.0
   */
  public static <V, E> List<String> freeze(Graph<V, E> graph, Path file, CycleOptions<V, E> options)
      throws IOException {
    return rewrite(
        file,
        text -> text.freeze(new NamedGraph<>(options.applyTo(graph), text.entries()).onCycles()));
  }

  /**
   * Creates or atomically rewrites a baseline so that the graph passes, and keeps its version. One
   * of version 3 is {@linkplain #ratchet written as a ratchet} again, and one of version 2
   * {@linkplain #freeze frozen} again. A new file has version 1, in which entries that are still
   * needed stay, with their comments; as few as the algorithm can find are added; the rest go, and
   * so do entries for edges that must be kept. The order of the graph's vertices and edges has no
   * effect on the bytes, unless the algorithm has a time limit.
   *
   * @param graph a directed graph
   * @param file the baseline
   * @param options the options
   * @param <V> the vertex type
   * @param <E> the edge type
   * @return the changes in sorted order: {@code + a -> b} for an entry that was added, and {@code -
   *     a -> b} for one that was dropped
   * @throws IOException if the file is not a baseline, or cannot be read or written; it then stays
   *     as it was
   * @throws IllegalArgumentException if the graph is undirected or mixed, or two vertices have one
   *     name
   * @throws dev.fash.KeptCycleException if the edges that must be kept form a cycle
   * @throws java.util.concurrent.CancellationException if interrupted; the file stays as it was
   */
  public static <V, E> List<String> update(Graph<V, E> graph, Path file, CycleOptions<V, E> options)
      throws IOException {
    return rewrite(
        file,
        text -> {
          if (text.isRatchet()) {
            ratchet(graph, text, options);
            return;
          }
          NamedGraph<V, E> named = new NamedGraph<>(options.applyTo(graph), text.entries());
          if (text.isFrozen()) {
            text.freeze(named.onCycles());
          } else {
            text.setEntries(BaselineUpdate.entries(named, text.entries(), options.solver()));
            // An interrupted search gives a cut that would not repeat.
            Checkpoint.INTERRUPT.pass();
          }
        });
  }

  private static List<String> rewrite(Path file, Consumer<BaselineFile> change) throws IOException {
    BaselineFile text = BaselineFile.readOrStart(file);
    SortedSet<BaselineEntry> old = text.entries();
    change.accept(text);
    AtomicFiles.write(file, /* gzip= */ false, out -> out.write(text.toText()));

    return Sets.symmetricDifference(old, text.entries()).stream()
        .sorted()
        .map(entry -> (old.contains(entry) ? "- " : "+ ") + entry)
        .toList();
  }

  private static List<String> lines(Set<BaselineEntry> entries) {
    return entries.stream().map(BaselineEntry::toString).toList();
  }
}

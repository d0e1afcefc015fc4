package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.PlainNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Doubts two names that may be one vertex, if joining them closes a cycle. */
final class SimilarNames {
  /** A longer name is no name with a little added, and its many pieces would take long to try. */
  static final int LONGEST_NAME = 1000;

  /** Two vertices of the united graph. The second is the one that may be misspelt. */
  private record Pair(int plain, int other) {}

  private final ParsedGraph all;
  private final Roles roles;
  private final Map<String, Integer> byTidyName = new HashMap<>();

  /** Each pair of names that look alike, with whether it closes a cycle. */
  private final Map<Pair, Boolean> closes = new LinkedHashMap<>();

  /** Judges the united graph, since the two spellings may come from two inputs. */
  SimilarNames(Roles roles) {
    this.roles = roles;
    all = roles.graph;
    List<Pair> pairs = pairs();
    Set<Pair> closing = pairs.isEmpty() ? Set.of() : closingCycles(pairs);
    pairs.forEach(pair -> closes.put(pair, closing.contains(pair)));
  }

  /** Tells one input of the pairs whose second name it has. */
  void reportTo(ParsedGraph part) {
    for (Pair pair : closes.keySet()) {
      String plain = all.name(pair.plain());
      String other = all.name(pair.other());
      int vertex = part.find(other);
      // Diagrams use both cases of a letter as two symbols.
      if (vertex < 0 || (!part.typed && other.length() == 1 && plain.length() == 1)) {
        continue;
      }
      String example = quote(plain) + " and " + quote(other);
      if (closes.getOrDefault(pair, false)
          && !part.diagnostics.isSettled(Doubt.SIMILAR_NAMES)
          && !isConfirmed(part, plain, other)) {
        part.diagnostics.doubt(
            Doubt.SIMILAR_NAMES,
            part.lineOf(vertex),
            "names that differ only in case, form, a path or punctuation are different vertices, but as one they would close a cycle",
            example,
            "if they are one, spell them alike");
      } else if (looksTheSame(part, plain, other)) {
        part.diagnostics.notice(
            part.lineOf(vertex),
            "names that differ only in case, spacing or Unicode form are different vertices",
            example);
      }
    }
  }

  /** Naming the format has always confirmed these kinds of likeness, and scripts rely on that. */
  private static boolean isConfirmed(ParsedGraph part, String plain, String other) {
    return part.diagnostics.isConfirmed()
        && part.isList
        && (looksTheSame(part, plain, other) || isMarked(plain, other) || isMarked(other, plain));
  }

  /** Letter case is a likely slip only where people type. */
  private static boolean looksTheSame(ParsedGraph part, String plain, String other) {
    return part.typed
        ? Spellings.visible(plain).equalsIgnoreCase(Spellings.visible(other))
        : Spellings.visible(plain).equals(Spellings.visible(other));
  }

  /** Whether a name is another with a path or punctuation on it, and not with words or decimals. */
  private static boolean isMarked(String name, String plain) {
    int at = name.replace('\\', '/').lastIndexOf(plain);
    return at >= 0
        && !name.substring(0, at).matches("(?s).*\\w ")
        && !name.substring(at + plain.length()).startsWith(".0");
  }

  private List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    IntList unpaired = new IntList();
    for (int vertex : all.suspectNames()) {
      String name = all.name(vertex);
      if (name.length() <= LONGEST_NAME) {
        String tidy = Spellings.tidy(name);
        int plain = find(tidy);
        if (plain >= 0 && plain != vertex) {
          pairs.add(new Pair(plain, vertex));
        } else {
          byTidyName.put(tidy, vertex);
          unpaired.add(vertex);
        }
      }
    }
    for (int vertex : unpaired.toArray()) {
      int plain = pieceOf(all.name(vertex));
      if (plain >= 0) {
        pairs.add(new Pair(plain, vertex));
      }
    }
    return pairs;
  }

  /** The vertex with this name, or the first whose name is this once it is tidied; or -1. */
  private int find(String name) {
    return all.find(name) >= 0 ? all.find(name) : byTidyName.getOrDefault(name, -1);
  }

  /**
   * Many a sound graph has both "util" and "src/util". They are suspect only if a path breaks off
   * at the long name, and would go on from the short one.
   */
  private int pieceOf(String name) {
    if ((PlainNames.has(name) && !name.contains("/"))
        || roles.isSource(name) == roles.isTarget(name)) {
      return -1;
    }
    for (String piece : Spellings.pieces(name)) {
      int vertex = find(piece);
      if (vertex >= 0
          && (roles.isSource(name)
              ? roles.isTarget(all.name(vertex))
              : roles.isSource(all.name(vertex)))) {
        return vertex;
      }
    }
    return -1;
  }

  /**
   * Joins all pairs at once, since a cycle may need several. A pair closes one if a cycle of the
   * joined graph enters at one of its names and leaves at the other, and no cycle joins them
   * already.
   */
  private Set<Pair> closingCycles(List<Pair> pairs) {
    Digraph graph = roles.digraph();
    int[] firsts = pairs.stream().mapToInt(Pair::plain).toArray();
    int[] seconds = pairs.stream().mapToInt(Pair::other).toArray();
    int[] joinedAs =
        Partition.of(
                new Digraph(
                    graph.vertexCount, Ints.concat(firsts, seconds), Ints.concat(seconds, firsts)))
            .componentOf;
    Digraph joined =
        new Digraph(
            graph.vertexCount,
            Permutations.gather(joinedAs, graph.tails),
            Permutations.gather(joinedAs, graph.heads));
    Partition tangles = Partition.of(joined);
    BitSet onCycle = new BitSet();
    // An edge between the two names says that they are two things.
    for (int arc :
        joined.arcsWhere(a -> joined.tails[a] != joined.heads[a] && tangles.holds(joined, a))) {
      onCycle.set(graph.tails[arc]);
      onCycle.set(graph.heads[arc]);
    }
    int[] present = roles.tangles().componentOf;
    return pairs.stream()
        .filter(
            pair ->
                onCycle.get(pair.plain())
                    && onCycle.get(pair.other())
                    && present[pair.plain()] != present[pair.other()])
        .collect(Collectors.toSet());
  }
}

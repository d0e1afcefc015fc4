package dev.fash.internal.io.doubts.rules;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Warns if two names may be two spellings of one vertex, and joining them would close a cycle. For
 * example, the edges from {@code a} to {@code b} and from {@code B} to {@code a} form no cycle as
 * written, but probably one was meant. Such a warning is called a {@link Doubt}.
 *
 * <p>This class first collects pairs of names that look alike, in the ways that {@link Spellings}
 * knows, and then tests all pairs for cycles at once. It compares the ids of the vertices, and also
 * the labels that a report shows for them.
 *
 * <p>Two ids that differ only in case, Unicode form, surrounding punctuation, {@code _} for a space
 * or {@code 2.0} for {@code 2} are always a pair. Names that differ by more, such as {@code
 * src/util} and {@code util}, are often two different things. So they are a pair only if one of
 * them <i>leads nowhere</i>, which means that paths break off at it and could go on from the other.
 * That is so if {@code src/util} has edges in but none out, while {@code util} has an edge out. For
 * ids the mirror image counts too: one has edges out but none in, while the other has an edge in.
 *
 * <p>A pair that closes no cycle gets only a notice, and only if its names look the same. They do
 * so if they differ only in outer spaces or Unicode form. If the input consists of rows of text,
 * which people type by hand, they may differ in case too.
 */
final class SimilarNames {
  /**
   * A longer name is unlikely to be another name with a little added, and trying its many pieces
   * would take long.
   */
  static final int LONGEST_NAME = 1000;

  /**
   * The most versions and scopes of one artifact with which a name is paired. Real artifacts have
   * only a few, and pairing any number would take quadratic time.
   */
  private static final int MOST_FORMS = 16;

  /**
   * Two vertices of the united graph, with their names that look alike. {@code plain} has the
   * simpler spelling, and {@code other} is the one that may be misspelt.
   */
  record Pair(int plain, int other, String plainName, String otherName, boolean closesCycle) {}

  private final Roles roles;
  private final NameTable names;
  private final Map<String, Integer> byTidyName = new HashMap<>();
  private final IntList plains = new IntList();
  private final IntList others = new IntList();

  /** Labels are free text that often repeats, so of those only the ones that lead nowhere count. */
  private final boolean areLabels;

  private SimilarNames(Roles roles, NameTable names, boolean areLabels) {
    this.roles = roles;
    this.names = names;
    this.areLabels = areLabels;
  }

  /** Reports each pair to the inputs that hold its suspect spelling. */
  static void check(Evidence evidence) {
    ParsedGraph part = evidence.input();
    for (Pair pair : evidence.roles().similarNames()) {
      String plain = pair.plainName();
      String other = pair.otherName();
      int vertex = part.find(evidence.roles().graph.name(pair.other()));
      // Diagrams use both cases of a letter as two symbols.
      if (vertex < 0
          || (!part.layout.notation().isRows() && other.length() == 1 && plain.length() == 1)) {
        continue;
      }
      String example = quote(plain) + " and " + quote(other);
      if (pair.closesCycle()
          && !part.settings.settles(Doubt.SIMILAR_NAMES)
          && !isConfirmed(part, plain, other)) {
        boolean annotated =
            Stream.of(plain, other)
                .anyMatch(
                    name ->
                        Spellings.core(name) != null || Spellings.withoutLinkType(name) != null);
        evidence.doubt(
            Doubt.SIMILAR_NAMES,
            part.lineOf(vertex),
            annotated
                ? "a path breaks off at a name, but would close a cycle if it went on from another form of that name"
                : "names that differ only in case, form, a path or punctuation are different vertices,"
                    + " but as one they would close a cycle",
            example,
            "if they are one, %s",
            annotated
                ? "take the leading zeros, link types or versions off all names"
                : "spell them alike");
      } else if (looksTheSame(part, plain, other)) {
        part.diagnostics.notice(
            part.lineOf(vertex),
            "names that differ only in case, spacing or Unicode form are different vertices",
            example);
      }
    }
  }

  /**
   * Whether the caller has accepted this pair by naming a format that would have been detected
   * anyway. Scripts rely on that for names that differ only in case, Unicode form, a path or
   * punctuation.
   */
  private static boolean isConfirmed(ParsedGraph part, String plain, String other) {
    return part.settings.formatConfirmed()
        && part.layout.notation().isList()
        && (looksTheSame(part, plain, other) || isMarked(plain, other) || isMarked(other, plain));
  }

  /**
   * Whether two names look the same. Letter case is disregarded only in rows of text, since people
   * type those by hand.
   */
  private static boolean looksTheSame(ParsedGraph part, String plain, String other) {
    return part.layout.notation().isRows()
        ? Spellings.visible(plain).equalsIgnoreCase(Spellings.visible(other))
        : Spellings.visible(plain).equals(Spellings.visible(other));
  }

  /** Whether a name is another with a path or punctuation on it, and not with letters or digits. */
  private static boolean isMarked(String name, String plain) {
    int at = name.replace('\\', '/').lastIndexOf(plain);
    return at >= 0
        && !name.substring(0, at).matches("(?s).*\\w ?")
        && !name.substring(at + plain.length()).matches("(?s)(\\.0|[\\w+]).*");
  }

  /**
   * Looks at the ids, and at the labels that are shown for them. Two inputs may each have one name.
   */
  static List<Pair> find(Roles roles) {
    ParsedGraph all = roles.graph;
    List<Pair> pairs = new ArrayList<>(new SimilarNames(roles, all.names(), false).pairs());
    Map<String, String> shown = all.displayNames();
    if (!shown.isEmpty()) {
      NameTable labels = new NameTable();
      all.names().asList().forEach(id -> labels.intern(shown.getOrDefault(id, id)));
      pairs.addAll(new SimilarNames(roles, labels, true).pairs());
    }
    return pairs;
  }

  private List<Pair> pairs() {
    int[] suspects = Roles.suspects(names);
    int[] padded = names.startingWith('0');
    if (suspects.length + padded.length == 0) {
      return List.of();
    }
    IntList unpaired = new IntList();
    for (int vertex : suspects) {
      if (names.get(vertex).length() > LONGEST_NAME) {
        continue;
      }
      String tidy = Spellings.tidy(names.get(vertex));
      int plain = find(tidy);
      if (plain < 0 || plain == vertex) {
        byTidyName.put(tidy, vertex);
        unpaired.add(vertex);
      } else if (!areLabels || goesOnFrom(vertex, plain) || goesOnFrom(plain, vertex)) {
        add(plain, vertex);
      }
    }
    // Where a name such as "3FF" has edges in and out, the names are codes and have no suffix.
    Supplier<Boolean> hasLinkTypes =
        Suppliers.memoize(
            () ->
                Arrays.stream(unpaired.toArray())
                    .noneMatch(
                        v ->
                            isPassedThrough(v) && Spellings.withoutLinkType(names.get(v)) != null));
    for (int vertex : unpaired.toArray()) {
      pairWithPiece(vertex, hasLinkTypes);
    }
    pairByCore(Ints.concat(unpaired.toArray(), padded));
    return plains.isEmpty() ? List.of() : withCycles(plains.toArray(), others.toArray());
  }

  private void add(int plain, int other) {
    plains.add(plain);
    others.add(other);
  }

  /** The vertex with this name, or the first whose name is this once it is tidied; or -1. */
  private int find(String name) {
    return names.find(name) >= 0 ? names.find(name) : byTidyName.getOrDefault(name, -1);
  }

  private boolean isPassedThrough(int vertex) {
    return roles.hasEdgeIn(vertex) && roles.hasEdgeOut(vertex);
  }

  /** Whether a path breaks off at one vertex, and would go on if that were the other. */
  private boolean goesOnFrom(int end, int other) {
    return roles.hasEdgeIn(end) != roles.hasEdgeOut(end)
        && (roles.hasEdgeIn(end) ? roles.hasEdgeOut(other) : !areLabels && roles.hasEdgeIn(other));
  }

  /**
   * Pairs a name such as "src/util" with a vertex that is named like a piece of it, such as "util".
   * Many correct graphs have both, so this is done only if the longer name leads nowhere.
   */
  private void pairWithPiece(int vertex, Supplier<Boolean> hasLinkTypes) {
    String name = names.get(vertex);
    if (roles.hasEdgeIn(vertex) == roles.hasEdgeOut(vertex)
        || (areLabels && roles.hasEdgeOut(vertex))) {
      return;
    }
    List<String> pieces = Spellings.pieces(name);
    String unlinked = Spellings.withoutLinkType(name);
    if (unlinked != null && hasLinkTypes.get()) {
      pieces.add(0, unlinked);
    }
    for (String piece : pieces) {
      int plain = find(piece);
      if (plain >= 0 && goesOnFrom(vertex, plain)) {
        add(plain, vertex);
        return;
      }
    }
  }

  /**
   * Pairs names such as {@code 0917} and {@code 917}, of which either may be the one that leads
   * nowhere. If paths pass through two such numbers, their zeros mean something, as in binary
   * codes.
   */
  private void pairByCore(int[] suspects) {
    Map<String, Integer> firstWithCore = new HashMap<>();
    Map<String, Set<Integer>> shared = new LinkedHashMap<>();
    for (int vertex : suspects) {
      String core = Spellings.core(names.get(vertex));
      if (core != null) {
        int plain = names.find(core);
        Integer first =
            plain >= 0 ? Integer.valueOf(plain) : firstWithCore.putIfAbsent(core, vertex);
        if (first != null) {
          shared.computeIfAbsent(core, same -> new LinkedHashSet<>(List.of(first))).add(vertex);
        }
      }
    }
    for (Map.Entry<String, Set<Integer>> group : shared.entrySet()) {
      Set<Integer> alike = group.getValue();
      if (!Fields.isNumber(group.getKey())
          || alike.stream().filter(this::isPassedThrough).count() < 2) {
        for (int vertex : alike) {
          alike.stream()
              .limit(MOST_FORMS)
              .filter(plain -> goesOnFrom(vertex, plain))
              .forEach(plain -> add(plain, vertex));
        }
      }
    }
  }

  /**
   * Joins all pairs at once, since a cycle may need several. A pair closes one if a cycle of the
   * joined graph enters at one of its names and leaves at the other, and no cycle joins them
   * already.
   */
  private List<Pair> withCycles(int[] firsts, int[] seconds) {
    Digraph graph = roles.digraph();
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
    List<Pair> pairs = new ArrayList<>();
    Set<Set<Integer>> seen = new HashSet<>();
    for (int i = 0; i < firsts.length; i++) {
      int plain = firsts[i];
      int other = seconds[i];
      if (seen.add(Set.of(plain, other))) {
        boolean closes =
            onCycle.get(plain) && onCycle.get(other) && present[plain] != present[other];
        pairs.add(new Pair(plain, other, names.get(plain), names.get(other), closes));
      }
    }
    return pairs;
  }
}

package dev.fash.bench;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import dev.fash.FeedbackArcSets;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.io.GraphFiles;
import dev.fash.report.Groups;
import dev.fash.report.Move;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Holds moves to a ground truth. In a jar without cycles it puts a few classes into wrong packages,
 * and counts how many of those a plan sends home, and how many other classes it moves.
 *
 * <p>A class is taken only if it would compile elsewhere, has more references with its home than
 * with any other package, and makes a cycle in the wrong package, which is one that it touches.
 * That has to hold both for the class alone and together with the others of its round. No class is
 * taken twice, or the few that qualify in a small jar would count eight times.
 */
final class MisplacedClasses {
  private static final int ROUNDS = 8;
  private static final int CLASSES_IN_A_ROUND = 3;
  private static final Function<String, String> PACKAGE = Groups.byPackage();

  int misplaced;
  int sentHome;
  int othersMoved;

  /** Adds the counts for one jar. The scratch file is overwritten. */
  void tryOn(Path jar, Graph<String, DefaultWeightedEdge> classes, Path scratch)
      throws IOException {
    for (Map<String, String> wrong : rounds(classes)) {
      Relocation relocation = new Relocation(wrong);
      relocation.copy(jar, scratch);
      Map<String, String> homes = new HashMap<>();
      wrong.keySet().forEach(name -> homes.put(relocation.nameAfter(name), PACKAGE.apply(name)));
      misplaced += homes.size();
      for (Move<?> move :
          MovesBenchmark.report(GraphFiles.read(scratch).getGraph(), false).getMoves()) {
        for (String member : move.getMembers()) {
          sentHome += move.getTo().equals(homes.get(member)) ? 1 : 0;
          othersMoved += homes.containsKey(member) ? 0 : 1;
        }
      }
    }
  }

  /** Gives, for each round, the wrong package of each of a few classes. */
  static List<Map<String, String>> rounds(Graph<String, DefaultWeightedEdge> classes) {
    List<String> unused = new ArrayList<>(classes.vertexSet());
    // A relocation takes A$B along with A, even where a generator has made it a top-level class.
    for (String name : classes.vertexSet()) {
      if (name.contains("$")) {
        unused.removeAll(List.of(name, name.substring(0, name.indexOf('$'))));
      }
    }
    Random random = new Random(0);
    List<Map<String, String>> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Collections.shuffle(unused, random);
      rounds.add(choose(unused, classes, random));
      unused.removeAll(rounds.get(round).keySet());
    }
    rounds.removeIf(Map::isEmpty);
    return rounds;
  }

  private static Map<String, String> choose(
      List<String> names, Graph<String, DefaultWeightedEdge> classes, Random random) {
    Map<String, ClassFacts> facts = GivenGraph.of(classes).origin().classes().get();
    Map<String, String> wrong = new HashMap<>();
    for (int i = 0; i < names.size() && wrong.size() < CLASSES_IN_A_ROUND; i++) {
      String name = names.get(i);
      List<String> others = new ArrayList<>(touchedBy(name, classes, wrong).elementSet());
      others.remove(PACKAGE.apply(name));
      if (others.isEmpty()
          || facts.get(name).ties().stream().anyMatch(tie -> tie.kind().holdsTogether())) {
        continue;
      }
      wrong.put(name, others.get(random.nextInt(others.size())));
      if (classes.containsVertex(new Relocation(wrong).nameAfter(name))
          || !isTelling(name, classes, Maps.filterKeys(wrong, name::equals))
          || !wrong.keySet().stream().allMatch(each -> isTelling(each, classes, wrong))) {
        wrong.remove(name);
      }
    }
    return wrong;
  }

  /** Whether a class works most with its home, and raises the cut where it is. */
  private static boolean isTelling(
      String name, Graph<String, DefaultWeightedEdge> classes, Map<String, String> wrong) {
    Multiset<String> touched = touchedBy(name, classes, wrong);
    int withHome = touched.setCount(PACKAGE.apply(name), 0);
    return touched.entrySet().stream().allMatch(other -> other.getCount() < withHome)
        && cutOf(classes, wrong)
            > cutOf(classes, Maps.filterKeys(wrong, each -> !each.equals(name)));
  }

  private static Multiset<String> touchedBy(
      String name, Graph<String, DefaultWeightedEdge> classes, Map<String, String> wrong) {
    Multiset<String> touched = LinkedHashMultiset.create();
    for (DefaultWeightedEdge edge : classes.edgesOf(name)) {
      String other = Graphs.getOppositeVertex(classes, edge, name);
      touched.add(wrong.getOrDefault(other, PACKAGE.apply(other)));
    }
    return touched;
  }

  private static double cutOf(
      Graph<String, DefaultWeightedEdge> classes, Map<String, String> wrong) {
    return FeedbackArcSets.find(
            Groups.of(classes, each -> wrong.getOrDefault(each, PACKAGE.apply(each))))
        .getWeight();
  }
}

package dev.fash.internal.report.moves;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import dev.fash.internal.adapter.ClassFacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the members that a reader takes for one family, such as {@code MapResolver} and {@code
 * ListResolver}, which both implement {@code Resolver}. No step parts a family, because a reader
 * expects to find all of it in one place.
 */
final class Families {
  /** How far a family is taken to reach. Each circle includes those before it. */
  enum Circle {
    /** Members whose names end in the same word and, if they are classes, share a supertype. */
    SIBLINGS,
    /**
     * Also the subtypes of a class whose names end as its name does. This holds in one direction,
     * since implementations often leave their interface, and seldom the other way round.
     */
    HEIRS,
    /** Also those that have only the last word or only a supertype in common. */
    RELATIVES
  }

  /** What the members of one family have in common. An empty part is not compared. */
  private record Trait(String lastWord, String supertype) {}

  private final MemberGraph<?> graph;
  private final String[] lastWords;

  /** For each group before any step, its members by their traits. */
  private final Map<Integer, SetMultimap<Trait, Integer>> bearers = new HashMap<>();

  Families(MemberGraph<?> graph, Naming naming) {
    this.graph = graph;
    lastWords = IntStream.range(0, graph.size).mapToObj(naming::kindOf).toArray(String[]::new);
    for (int member = 0; member < graph.size; member++) {
      for (Trait trait : traitsOf(member, true)) {
        bearers
            .computeIfAbsent(graph.homeOf[member], group -> LinkedHashMultimap.create())
            .put(trait, member);
      }
    }
  }

  private List<Trait> traitsOf(int member, boolean withLooseOnes) {
    ClassFacts facts = graph.factsOf(member);
    String word = lastWords[member];
    List<Trait> traits = new ArrayList<>();
    if (!word.isEmpty() && (facts == null || withLooseOnes)) {
      traits.add(new Trait(word, ""));
    }
    for (String supertype : facts == null ? List.<String>of() : facts.supertypes()) {
      if (!word.isEmpty()) {
        traits.add(new Trait(word, supertype));
      }
      // Classes that share only Serializable or Enum have nothing to do with each other.
      if (withLooseOnes && !supertype.startsWith("java.")) {
        traits.add(new Trait("", supertype));
      }
    }
    return traits;
  }

  /** A member's family among those that a group had before any step. It may include the member. */
  Iterable<Integer> in(int group, int member, Circle circle) {
    List<Trait> traits = traitsOf(member, circle == Circle.RELATIVES);
    if (circle != Circle.SIBLINGS) {
      traits.add(
          new Trait(circle == Circle.HEIRS ? lastWords[member] : "", graph.members.id(member)));
    }
    SetMultimap<Trait, Integer> own = bearers.getOrDefault(group, ImmutableSetMultimap.of());
    return Iterables.concat(Lists.transform(traits, own::get));
  }
}

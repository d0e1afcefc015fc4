package dev.fash.internal.adapter;

import dev.fash.internal.text.Sentence;
import java.util.List;
import java.util.Set;

/**
 * What the class files say about moving one top-level class to another package.
 *
 * @param supertypes the names of its direct supertypes, without {@code Object}
 * @param ties each is listed under both of its classes
 * @param warnings what breaks outside the source code wherever the class goes
 */
public record ClassFacts(
    boolean isPublic,
    BuildUnit module,
    List<String> supertypes,
    List<Tie> ties,
    List<Sentence> warnings) {
  /**
   * The jar, class folder or Java module that a class is built into.
   *
   * @param place tells it from all others
   * @param name what a report calls it
   * @param artifacts the ids of the Maven artifacts that have gone into it
   * @param exports the packages that its module descriptor exports; empty if it has none
   */
  public record BuildUnit(String place, String name, Set<String> artifacts, Set<String> exports) {}
}

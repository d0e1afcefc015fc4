package dev.fash.internal.report.moves;

import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.collect.Buckets;
import dev.fash.internal.graph.Adjacency;
import dev.fash.internal.graph.Checkpoint;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the copies of other libraries that a codebase has bundled under its own name, which is
 * called shading or vendoring. Their cycles are not the user's to mend, so no step touches them.
 *
 * <p>A library is a group together with all the groups whose names begin with its name. It uses
 * nothing of the rest of the code, apart from other libraries. The lowest layer of a clean design
 * uses nothing else either, so we ask for a sign in the name too. One sign is a word that marks the
 * group as foreign, as in {@code shop.shaded}. The other is that the group is named after a
 * library, as {@code org.apache.ibatis.ognl} is, while other classes of the same jar use it.
 */
final class Libraries {
  /** The second form is a domain in the middle of a name, as in {@code shop.util.com.google}. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)(^|[./])_?(shaded?|shadow(ed)?|relocated|repackaged?|third[-_]?party|vendor(ed)?|node_modules)$"
              + "|\\..*\\.(com|org)$");

  /** Libraries that are often bundled by tools which leave no list of the artifacts in a jar. */
  private static final Set<String> OFTEN_BUNDLED =
      Set.of("antlr", "asm", "bytebuddy", "cglib", "javassist", "jctools", "objenesis", "ognl");

  /** For each group, the name of the library that it is part of, or the empty string. */
  private final String[] libraryOf;

  private final Layout layout;

  Libraries(Layout layout, List<String> groupNames) {
    this.layout = layout;
    libraryOf = new String[layout.groupCount];
    Arrays.fill(libraryOf, "");
    // A name comes before the longer ones that begin with it, so the widest library is found first.
    SetMultimap<String, Integer> subtrees = TreeMultimap.create();
    for (int group = 0; group < layout.groupCount; group++) {
      String name = groupNames.get(group);
      for (int end = 1; end <= name.length(); end++) {
        if (end == name.length() || name.charAt(end) == '.' || name.charAt(end) == '/') {
          subtrees.put(name.substring(0, end), group);
        }
      }
    }
    Buckets members = layout.members();
    Adjacency uses = Adjacency.outgoing(layout.between);
    // One library may use another, and so be recognised only after that other one.
    for (boolean found = true; found; ) {
      found = false;
      for (String name : subtrees.keySet()) {
        Checkpoint.INTERRUPT.pass();
        Set<Integer> groups = subtrees.get(name);
        if (groups.size() < layout.groupCount
            && !groups.stream().allMatch(this::has)
            && isSelfContained(groups, uses)
            && (FOREIGN.matcher(name).find() || isGuest(name, groups, members))) {
          groups.forEach(group -> libraryOf[group] = name);
          found = true;
        }
      }
    }
  }

  private boolean isSelfContained(Set<Integer> groups, Adjacency uses) {
    return groups.stream()
        .flatMapToInt(
            group -> Arrays.stream(uses.neighbor, uses.start[group], uses.start[group + 1]))
        .allMatch(used -> groups.contains(used) || has(used));
  }

  private boolean isGuest(String name, Set<Integer> groups, Buckets members) {
    MemberGraph<?> graph = layout.graph;
    ClassFacts facts = graph.factsOf(members.get(groups.iterator().next())[0]);
    String lastPart = name.substring(name.lastIndexOf('.') + 1);
    if (facts == null
        || !(OFTEN_BUNDLED.contains(lastPart) || isBundledArtifact(lastPart, facts.module()))) {
      return false;
    }
    Adjacency users = graph.incoming;
    return groups.stream()
        .flatMapToInt(group -> Arrays.stream(members.get(group)))
        .flatMap(each -> Arrays.stream(users.neighbor, users.start[each], users.start[each + 1]))
        .filter(user -> !groups.contains(graph.homeOf[user]))
        .mapToObj(graph::factsOf)
        .anyMatch(host -> host != null && host.module().place().equals(facts.module().place()));
  }

  /** A jar that lists only one artifact has bundled none, since that one is the jar itself. */
  private static boolean isBundledArtifact(String id, ClassFacts.BuildUnit jar) {
    return jar.artifacts().size() > 1 && jar.artifacts().contains(id);
  }

  /** A group that a step has made is in no library. */
  boolean has(int group) {
    return group < libraryOf.length && !libraryOf[group].isEmpty();
  }

  /** The names of those libraries that have something to cut. */
  List<String> tangled() {
    return IntStream.range(0, libraryOf.length)
        .filter(group -> has(group) && layout.tangleOf[group] != Layout.NO_TANGLE)
        .mapToObj(group -> libraryOf[group])
        .distinct()
        .sorted()
        .toList();
  }
}

package dev.fash.internal.report.moves;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the names of members and groups, which are the only sign we have of what a member is for. A
 * name is split into words, so that {@code NodeVisitor} has "node" and "visitor". A member
 * {@linkplain #fit fits} a group if its words are common there, or are in the group's own name.
 *
 * <p>It also {@linkplain #suggest suggests} the name of a new group. That is a word which most of
 * its members share, or else one such as "common" or "top".
 */
final class Naming {
  private static final Set<String> ROOTS = Set.of("(default)", ".");
  private static final Pattern INTERNAL =
      Pattern.compile("(?i)(^|[./_-])(internals?|impl|private)($|[./_-])");

  /** A word in camel case, snake case or kebab case. An abbreviation in capitals is one word. */
  private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+");

  /** Words, without a plural's ending, that say nothing about where a member belongs. */
  private static final Set<String> VAGUE =
      Set.of("util", "helper", "impl", "internal", "core", "common");

  /** Words that Java or Kotlin reserve, so that no package can have them. */
  private static final Set<String> RESERVED =
      Set.copyOf(
          Splitter.on(' ')
              .splitToList(
                  "abstract assert boolean break byte case catch char class const continue default double"
                      + " else enum extends false final finally float for fun goto implements import instanceof int"
                      + " interface long native new null object package private protected public return short"
                      + " static strictfp super switch synchronized this throw throws transient true try typealias"
                      + " typeof val var void volatile when while"));

  /**
   * Stands for the separator where the names of members do not start with those of their groups.
   */
  private static final char NO_PARENTS = '-';

  private final List<String> members;

  /** The names of the groups that exist before any step. */
  final List<String> groups;

  /** What stands between a group and the rest of its member's name. */
  private final char separator;

  /** Whether groups also hold what lies deeper, so that a group below one would be part of it. */
  private final boolean holdSubgroups;

  /** By member, what is left of its name without its group. */
  private final List<String> ownParts = new ArrayList<>();

  private final int[] homeOf;

  /** For each group, its number of members, and how many of their names have each word. */
  private final int[] sizes;

  private final List<Multiset<String>> stemsIn = new ArrayList<>();

  /** The stems of each name so far. Every round asks for the same ones again. */
  private final Map<String, Set<String>> knownStems = new HashMap<>();

  Naming(MemberGraph<?> graph, List<String> groups) {
    this.groups = groups;
    members =
        IntStream.range(0, graph.size)
            .mapToObj(graph.members::name)
            .map(name -> name.replace('\\', '/'))
            .map(name -> name.startsWith("./") ? name.substring(2) : name)
            .toList();
    Multiset<Character> separators = LinkedHashMultiset.create();
    boolean deeper = false;
    for (int member = 0; member < members.size(); member++) {
      String name = members.get(member);
      String group = groups.get(graph.homeOf[member]);
      String own = Phrases.within(group, name);
      char next = own.equals(name) ? NO_PARENTS : name.charAt(group.length());
      ownParts.add(own);
      if (!ROOTS.contains(group)) {
        separators.add(next);
        deeper |= next != NO_PARENTS && own.indexOf(next) >= 0;
      }
    }
    separator =
        separators.elementSet().stream()
            .max(Comparator.comparingInt(separators::count))
            .orElse(NO_PARENTS);
    holdSubgroups = deeper;
    homeOf = graph.homeOf;
    sizes = new int[groups.size()];
    groups.forEach(group -> stemsIn.add(HashMultiset.create()));
    for (int member = 0; member < members.size(); member++) {
      sizes[homeOf[member]]++;
      stemsIn.get(homeOf[member]).addAll(stemsOf(members.get(member)));
    }
  }

  /** Whether the groups are packages or folders, which the names of their members begin with. */
  boolean groupsAreParents() {
    return separator != NO_PARENTS;
  }

  boolean isRoot(int group) {
    return group < groups.size() && ROOTS.contains(groups.get(group));
  }

  /** The group that is the package of a class, or -1. */
  int packageOf(String className) {
    return groups.indexOf(className.substring(0, Math.max(0, className.lastIndexOf('.'))));
  }

  /** A member's name without that of its group. */
  String ownPart(int member) {
    return ownParts.get(member);
  }

  /** The last word of a name of several words, which tells what kind of thing it is; or empty. */
  String kindOf(int member) {
    List<String> words = wordsOf(members.get(member));
    return words.size() < 2 ? "" : words.get(words.size() - 1);
  }

  boolean isInternal(int group) {
    return group < groups.size() && INTERNAL.matcher(groups.get(group)).find();
  }

  /** Some file systems ignore the case of letters. */
  boolean wouldClash(int member, int other) {
    return ownParts.get(member).equalsIgnoreCase(ownParts.get(other));
  }

  /**
   * How well a member's name fits among those that a group had before any step. Each word of it
   * counts with the share of the group's other members that have this word too. A word that the
   * group itself is named after counts in full, as "node" does for {@code NodeVisitor} in {@code
   * org.jsoup.nodes}.
   */
  double fit(int member, int group) {
    if (group >= groups.size()) {
      return 0;
    }
    int self = homeOf[member] == group ? 1 : 0;
    Set<String> title = stemsOf(groups.get(group));
    double sum = 0;
    for (String stem : stemsOf(members.get(member))) {
      sum +=
          title.contains(stem)
              ? 1
              : (stemsIn.get(group).count(stem) - self) / (double) Math.max(1, sizes[group] - self);
    }
    return sum;
  }

  /**
   * Whether a group is named after a member, as {@code parser} is after {@code Parser}, and {@code
   * snakeyaml} after {@code Yaml}. Such a member is what its group is there for.
   */
  boolean isNamesake(int member) {
    String name = String.join("", stemsOf(members.get(member)));
    return name.length() > 2 && String.join("", stemsOf(groups.get(homeOf[member]))).endsWith(name);
  }

  boolean shareAWord(int member, int other) {
    return !Collections.disjoint(stemsOf(members.get(member)), stemsOf(members.get(other)));
  }

  /** The words of a name that tell something, without the ending of a plural. */
  private Set<String> stemsOf(String name) {
    return knownStems.computeIfAbsent(name, this::findStems);
  }

  private Set<String> findStems(String name) {
    Set<String> stems = new LinkedHashSet<>();
    for (String word : wordsOf(name)) {
      stems.add(word.endsWith("s") ? word.substring(0, word.length() - 1) : word);
    }
    stems.removeAll(VAGUE);
    return stems;
  }

  /** The words of the last part of a name, without a file's extension. */
  private List<String> wordsOf(String name) {
    String last =
        separator == '/' || name.contains("/")
            ? name.substring(name.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "")
            : name.substring(name.lastIndexOf('.') + 1);
    return WORD.matcher(last).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * A name for a new group: a word that most of its members have in their names, or else one for
   * its place in the design. The later words of a name come first, as they tell its kind.
   */
  String suggest(Candidate split, List<String> taken) {
    String group = taken.get(split.from());
    Multiset<String> words = LinkedHashMultiset.create();
    for (int member : split.members()) {
      words.addAll(
          split.members().length == 1
              ? Set.of(kindOf(member))
              : new LinkedHashSet<>(Lists.reverse(wordsOf(members.get(member)))));
    }
    Stream<String> telling =
        words.elementSet().stream()
            .filter(word -> 2 * words.count(word) > split.members().length && word.length() > 3)
            .filter(
                word ->
                    !RESERVED.contains(word)
                        && !INTERNAL.matcher(word).find()
                        && !group.contains(word));
    List<String> layers =
        split.kind() == Plan.Kind.TOP
            ? List.of("top", "upper")
            : List.of("common", "base", "shared");
    Stream<String> numbered =
        IntStream.rangeClosed(2, taken.size() + members.size() + 2)
            .mapToObj(number -> layers.get(0) + number);
    String parent =
        ROOTS.contains(group)
            ? ""
            : holdSubgroups
                ? group.substring(0, group.lastIndexOf(separator) + 1)
                : group + separator;
    return Streams.concat(telling, layers.stream(), numbered)
        .filter(word -> !group.endsWith(word))
        .map(word -> parent + word)
        .filter(
            name ->
                taken.stream().noneMatch(name::equalsIgnoreCase)
                    && members.stream().noneMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }
}

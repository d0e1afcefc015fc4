package dev.fash.internal.report.moves;

import com.google.common.base.Splitter;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the names of members and groups tell, and the name to suggest for a group that is split off.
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
  private final List<String> groups;

  /** What stands between a group and the rest of its member's name. */
  private final char separator;

  /** Whether groups also hold what lies deeper, so that a group below one would be part of it. */
  private final boolean holdSubgroups;

  /** By member, what is left of its name without its group. */
  private final List<String> ownParts = new ArrayList<>();

  Naming(List<String> memberNames, List<String> groups, int[] groupOf) {
    this.groups = groups;
    members =
        memberNames.stream()
            .map(name -> name.replace('\\', '/'))
            .map(name -> name.startsWith("./") ? name.substring(2) : name)
            .toList();
    Multiset<Character> separators = LinkedHashMultiset.create();
    boolean deeper = false;
    for (int member = 0; member < members.size(); member++) {
      String name = members.get(member);
      String group = groups.get(groupOf[member]);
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
  }

  /** Whether the groups are packages or folders, which the names of their members begin with. */
  boolean groupsAreParents() {
    return separator != NO_PARENTS;
  }

  boolean isRoot(int group) {
    return ROOTS.contains(groups.get(group));
  }

  boolean isInternal(int group) {
    return INTERNAL.matcher(groups.get(group)).find();
  }

  /** Some file systems ignore the case of letters. */
  boolean wouldClash(int member, int other) {
    return ownParts.get(member).equalsIgnoreCase(ownParts.get(other));
  }

  /** As {@code NodeVisitor} is after {@code org.jsoup.nodes}. */
  boolean isNamedAfter(int member, int group) {
    List<String> words = wordsOf(groups.get(group));
    String stem = words.isEmpty() ? "" : words.get(words.size() - 1).replaceFirst("s$", "");
    return stem.length() > 2
        && !VAGUE.contains(stem)
        && String.join("", wordsOf(members.get(member))).contains(stem);
  }

  /** The words of the last part of a name, without a file's extension. */
  private List<String> wordsOf(String name) {
    String last =
        separator == '/' || name.contains("/")
            ? name.substring(name.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "")
            : name.substring(name.lastIndexOf('.') + 1);
    return WORD.matcher(last).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }

  /** After the kind of thing that most of its members are, or else after its layer. */
  String suggest(Candidate split, List<String> taken) {
    String group = groups.get(split.from());
    Multiset<String> kinds = LinkedHashMultiset.create();
    for (int member : split.members()) {
      // In a name of several words, the last one tells the kind.
      List<String> words = wordsOf(members.get(member));
      words.stream().skip(Math.max(1, words.size() - 1)).forEach(kinds::add);
    }
    Stream<String> telling =
        kinds.elementSet().stream()
            .filter(kind -> 2 * kinds.count(kind) > split.members().length && kind.length() > 3)
            .filter(
                kind ->
                    !RESERVED.contains(kind)
                        && !INTERNAL.matcher(kind).find()
                        && !group.contains(kind));
    List<String> layers =
        split.kind() == Plan.Kind.SPLIT_ABOVE
            ? List.of("facade", "upper")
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
        .map(word -> parent + word)
        .filter(
            name ->
                taken.stream().noneMatch(name::equalsIgnoreCase)
                    && members.stream().noneMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }
}

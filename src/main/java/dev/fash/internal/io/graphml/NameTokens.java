package dev.fash.internal.io.graphml;

import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Gives stand-ins for names that GraphML's schema forbids. The schema asks for an NMTOKEN, which
 * has no blank, slash or the like. An instance serves one kind of name, such as the ids of nodes,
 * and keeps those distinct.
 */
final class NameTokens {
  /** XML allows more letters, but its editions disagree on which. */
  private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9._:-]");

  private final Map<String, String> standIns = new HashMap<>();

  /** The proposal is given a name and its place, and is changed if that is taken. */
  NameTokens(Iterable<String> names, BiFunction<String, Integer, String> proposal) {
    Set<String> distinct = ImmutableSet.copyOf(names);
    Set<String> taken = new HashSet<>(distinct);
    int place = 0;
    for (String name : distinct) {
      if (!isValid(name)) {
        String standIn = proposal.apply(name, place);
        while (!taken.add(standIn)) {
          standIn += "_" + place;
        }
        standIns.put(name, standIn);
      }
      place++;
    }
  }

  static boolean isValid(String name) {
    return !name.isEmpty() && !FOREIGN.matcher(name).find();
  }

  static String withUnderscores(String name) {
    return name.isEmpty() ? "_" : FOREIGN.matcher(name).replaceAll("_");
  }

  String of(String name) {
    return standIns.getOrDefault(name, name);
  }
}

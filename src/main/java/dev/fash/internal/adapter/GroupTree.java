package dev.fash.internal.adapter;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Groups that hold one another, as packages and folders do. A reference counts as an edge between
 * two siblings: the two children of the deepest group that holds both its ends. So a reference from
 * {@code a.x} to {@code b.y} is an edge from {@code a} to {@code b}, and a reference from {@code
 * a.x} to {@code a.z} stays as it is. Every cycle thus runs among siblings.
 *
 * <p>If the group {@code a} has both subgroups and members of its own, those members form one more
 * child, {@code a.(own)}.
 */
final class GroupTree {
  private static final String OWN_MEMBERS = "(own)";

  /** For each group with members, the nodes from the top down to it. None starts with another. */
  private final Map<String, List<String>> paths = new LinkedHashMap<>();

  GroupTree(Collection<String> groups, char separator) {
    Set<String> parents = new HashSet<>();
    for (String group : new LinkedHashSet<>(groups)) {
      List<String> path = new ArrayList<>();
      for (int end = group.indexOf(separator, 1);
          end >= 0;
          end = group.indexOf(separator, end + 1)) {
        path.add(group.substring(0, end));
      }
      parents.addAll(path);
      path.add(group);
      paths.put(group, path);
    }
    paths.forEach(
        (group, path) -> {
          if (parents.contains(group)) {
            path.add(group + separator + OWN_MEMBERS);
          }
        });
  }

  /** The nodes that have a sibling, since no other can be on a cycle; or else the only group. */
  List<String> nodes() {
    SetMultimap<Optional<String>, String> children = LinkedHashMultimap.create();
    for (List<String> path : paths.values()) {
      for (int depth = 0; depth < path.size(); depth++) {
        children.put(
            depth == 0 ? Optional.empty() : Optional.of(path.get(depth - 1)), path.get(depth));
      }
    }
    return paths.size() == 1
        ? List.copyOf(paths.keySet())
        : children.asMap().values().stream()
            .filter(siblings -> siblings.size() > 1)
            .flatMap(Collection::stream)
            .distinct()
            .toList();
  }

  /** The node that stands for a group in its references with another. */
  String nodeOf(String group, String other) {
    List<String> path = requireNonNull(paths.get(group));
    List<String> otherPath = requireNonNull(paths.get(other));
    int depth = 0;
    while (depth < Math.min(path.size(), otherPath.size()) - 1
        && path.get(depth).equals(otherPath.get(depth))) {
      depth++;
    }
    return path.get(depth);
  }
}

package dev.fash.cli.subject;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of {@code --only}, as a test of names. It remembers which of them have matched. */
public final class OnlyPatterns implements Predicate<String> {
  private final Map<String, Glob> globs = new LinkedHashMap<>();
  private final Set<String> unmatched;
  private final Function<String, String> groupOf;

  public OnlyPatterns(List<String> patterns, @Nullable Grouping grouping) {
    patterns.forEach(pattern -> globs.put(pattern, new Glob(pattern)));
    unmatched = new LinkedHashSet<>(patterns);
    groupOf = grouping == null ? name -> name : grouping.groupOf();
  }

  @Override
  public boolean test(String name) {
    String group = groupOf.apply(name);
    boolean matched = false;
    for (Map.Entry<String, Glob> glob : globs.entrySet()) {
      if (glob.getValue().matches(name) || glob.getValue().matches(group)) {
        unmatched.remove(glob.getKey());
        matched = true;
      }
    }
    return matched;
  }

  public Set<String> unmatched() {
    return unmatched;
  }
}

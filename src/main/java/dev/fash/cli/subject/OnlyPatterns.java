package dev.fash.cli.subject;

import dev.fash.io.ReadOptions;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of {@code --only}, as a test of names. It remembers which of them have matched. */
public final class OnlyPatterns implements Predicate<String> {
  private final Map<String, Glob> globs = new LinkedHashMap<>();
  private final Set<String> unmatched;

  public OnlyPatterns(List<String> patterns) {
    patterns.forEach(pattern -> globs.put(pattern, new Glob(pattern)));
    unmatched = new LinkedHashSet<>(patterns);
  }

  /** Without patterns, the options stay as they are. */
  public ReadOptions addTo(ReadOptions options, @Nullable Grouping grouping) {
    if (globs.isEmpty()) {
      return options;
    }
    return grouping == null || grouping.text().equals(Grouping.MODULE)
        ? options.withOnly(this)
        : options.withOnly(this, grouping.groupOf());
  }

  @Override
  public boolean test(String name) {

    boolean matched = false;
    for (Map.Entry<String, Glob> glob : globs.entrySet()) {
      if (glob.getValue().matches(name)) {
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

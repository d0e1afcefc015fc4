package dev.fash.cli.subject;

import dev.fash.cli.failure.UsageException;
import dev.fash.report.Groups;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code --group-by}.
 *
 * @param text the value, for messages
 * @param groupOf gives the group for the name of a vertex
 * @param treeSeparator what divides the names of groups that form a tree, or null if they do not
 */
public record Grouping(
    String text, Function<String, String> groupOf, @Nullable Character treeSeparator) {
  /** The values that the flag takes. */
  public static final String CHOICES =
      "class, package[:DEPTH], folder[:DEPTH], package-tree, folder-tree, module or regex:PATTERN";

  static final Grouping PACKAGES = new Grouping("package", Groups.byPackage());

  static final String MODULE = "module";

  private static final Pattern PARENT =
      Pattern.compile("(?i)(package|folder)(?::0*+([1-9]\\d{0,8}))?");
  private static final String REGEX = "regex:";

  private Grouping(String text, Function<String, String> groupOf) {
    this(text, groupOf, null);
  }

  public boolean isTree() {
    return treeSeparator != null;
  }

  public static Grouping parse(String text) {
    Matcher parent = PARENT.matcher(text);
    if (parent.matches()) {
      int depth = parent.group(2) == null ? Integer.MAX_VALUE : Integer.parseInt(parent.group(2));
      return new Grouping(
          text,
          parent.group(1).equalsIgnoreCase("folder")
              ? Groups.byFolder(depth)
              : Groups.byPackage(depth));
    } else if (text.equalsIgnoreCase("package-tree")) {
      return new Grouping(text, Groups.byPackage(), '.');
    } else if (text.equalsIgnoreCase("folder-tree")) {
      return new Grouping(text, Groups.byFolder(), '/');
    } else if (text.equalsIgnoreCase("class")) {
      return new Grouping("class", Groups.byClass());
    } else if (text.equalsIgnoreCase(MODULE)) {
      // The name does not tell the module, so Subject looks that up.
      return new Grouping(MODULE, name -> name);
    } else if (!text.startsWith(REGEX) || text.equals(REGEX)) {
      throw new UsageException(
          "--group-by takes " + CHOICES + ", with a DEPTH from 1, not '" + text + "'");
    }
    try {
      return new Grouping(text, Groups.byRegex(Pattern.compile(text.substring(REGEX.length()))));
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          "--group-by has a bad pattern '" + e.getPattern() + "': " + e.getDescription());
    }
  }
}

package dev.fash.cli.subject;

import dev.fash.cli.failure.CommandException;
import dev.fash.cli.failure.UsageException;
import java.util.List;
import java.util.Set;

/** A value of {@code --try-move}: the members that match a glob go to a group. */
public record TriedMove(String glob, String group) {
  /** The last equals sign divides the two, so a glob can have one of its own. */
  public static TriedMove parse(String text) {
    int at = text.lastIndexOf('=');
    if (at < 0 || text.substring(0, at).isBlank() || text.substring(at + 1).isBlank()) {
      throw new UsageException(
          "--try-move takes GLOB=GROUP, such as '*.Page=shop.web', and not '" + text + "'");
    }
    return new TriedMove(text.substring(0, at), text.substring(at + 1).strip());
  }

  /** The ids of the members. */
  public Set<String> membersIn(Subject subject) {
    List<String> members = subject.membersMatching(new Glob(glob));
    if (members.isEmpty()) {
      throw new CommandException(
          "--try-move '"
              + glob
              + "' matches no member; a glob has to match a whole name, as in '*.Page'",
          null);
    }
    return Set.copyOf(members);
  }
}

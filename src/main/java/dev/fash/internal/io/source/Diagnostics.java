package dev.fash.internal.io.source;

import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.text.TerminalText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words the errors and collects the notices for one input. Line 0 stands for the whole input. */
public final class Diagnostics {
  private static final int QUOTED_LENGTH = 60;

  private final String sourceName;
  private final Map<String, Notice> notices = new LinkedHashMap<>();

  private record Notice(String first, int count) {}

  public Diagnostics(@Nullable String sourceName) {
    this.sourceName = requireNonNullElse(sourceName, "<input>");
  }

  /** Shows a piece of the input, cut short if it is long. */
  public static String quote(String text) {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }

  public String sourceName() {
    return sourceName;
  }

  public InputException error(int line, String cause) {
    return new InputException(locate(line, cause), line);
  }

  /** Records a notice. Only the first of each kind is kept, with a count of the rest. */
  public void notice(int line, String kind, String detail) {
    Notice known = notices.get(kind);
    notices.put(
        kind,
        known == null
            ? new Notice(locate(line, detail.isEmpty() ? kind : kind + ": " + detail), 1)
            : new Notice(known.first(), known.count() + 1));
  }

  public void notice(int line, String kind) {
    notice(line, kind, "");
  }

  public List<String> notices() {
    return notices.values().stream()
        .map(n -> n.count() == 1 ? n.first() : n.first() + " (and " + (n.count() - 1) + " more)")
        .toList();
  }

  private String locate(int line, String text) {
    return TerminalText.escape(sourceName + (line > 0 ? ":" + line : "") + ": " + text);
  }
}

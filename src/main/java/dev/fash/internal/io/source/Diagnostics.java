package dev.fash.internal.io.source;

import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.text.TerminalText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Words the errors and collects the notices for one input. Line 0 stands for the whole input.
 *
 * <p>A notice tells what the reader assumed or skipped. A doubt is a notice that the graph may not
 * be the one meant. Of each kind only the first is kept, with a count of the rest.
 */
public final class Diagnostics {
  private static final int QUOTED_LENGTH = 60;

  private final String sourceName;
  private final Map<String, Notice> notices = new LinkedHashMap<>();

  private record Notice(int line, String first, String advice, int count) {
    boolean isDoubt() {
      return !advice.isEmpty();
    }
  }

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

  public void notice(int line, String kind, String detail) {
    add(line, kind, detail, "");
  }

  public void notice(int line, String kind) {
    notice(line, kind, "");
  }

  /**
   * Records a doubt.
   *
   * @param example the piece of the input that raised it, or the empty string
   * @param advice what settles it, either way
   */
  public void doubt(int line, String suspicion, String example, String advice) {
    add(line, suspicion, example, advice);
  }

  private void add(int line, String kind, String detail, String advice) {
    notices.merge(
        kind,
        new Notice(line, detail.isEmpty() ? kind : kind + ": " + detail, advice, 1),
        (known, later) ->
            new Notice(known.line(), known.first(), known.advice(), known.count() + 1));
  }

  /** All notices, doubts included, or only the doubts. */
  public List<String> notices(boolean doubtsOnly) {
    List<String> all = new ArrayList<>();
    for (Notice notice : notices.values()) {
      if (notice.isDoubt() || !doubtsOnly) {
        all.add(word(notice));
      }
    }
    return all;
  }

  /** Throws the first doubt as an error, if there is one. */
  public void refuseDoubts() {
    for (Notice notice : notices.values()) {
      if (notice.isDoubt()) {
        throw new InputException(word(notice), notice.line());
      }
    }
  }

  private String word(Notice notice) {
    return locate(
        notice.line(),
        notice.first()
            + (notice.count() == 1 ? "" : " (and " + (notice.count() - 1) + " more)")
            + (notice.isDoubt() ? "; " + notice.advice() : ""));
  }

  private String locate(int line, String text) {
    return TerminalText.escape(sourceName + (line > 0 ? ":" + line : "") + ": " + text);
  }
}

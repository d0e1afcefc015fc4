package dev.fash.internal.io.source;

import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the errors and collects the notices for one input. Line 0 stands for the whole input. Of
 * notices with the same statement only the first is kept, with a count of the rest.
 */
public final class Diagnostics {
  private static final int QUOTED_LENGTH = 60;

  private final String sourceName;
  private final Set<Remedy> given;
  private final Set<Doubt> allowed;
  private final Map<String, Notice> notices = new LinkedHashMap<>();

  public Diagnostics(@Nullable String sourceName) {
    this(sourceName, Set.of(), Set.of());
  }

  /** The options that the caller has {@code given} settle some kinds of doubt. */
  public Diagnostics(@Nullable String sourceName, Set<Remedy> given, Set<Doubt> allowed) {
    this.sourceName = requireNonNullElse(sourceName, "<input>");
    this.given = new HashSet<>(given);
    this.allowed = allowed;
  }

  /** Notes that the caller has named a format which needed no naming. */
  public void confirm() {
    given.add(Remedy.CONFIRMED);
  }

  public boolean isConfirmed() {
    return given.contains(Remedy.CONFIRMED);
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

  @FormatMethod
  public InputException error(int line, String cause, Object... arguments) {
    return error(line, Message.of(cause, arguments));
  }

  public InputException error(int line, Message cause) {
    return new InputException(new Notice(null, sourceName, line, cause, "", 0, Message.NONE));
  }

  public void notice(int line, String statement) {
    notice(line, statement, "");
  }

  public void notice(int line, String statement, String example) {
    notice(line, new Message(statement, List.of()), example);
  }

  public void notice(int line, Message statement, String example) {
    add(new Notice(null, sourceName, line, statement, example, 0, Message.NONE));
  }

  public boolean isAllowed(Doubt kind) {
    return allowed.contains(kind);
  }

  public boolean isSettled(Doubt kind) {
    return isAllowed(kind) || !Collections.disjoint(given, kind.settledBy);
  }

  /** Records a doubt, unless the caller's options settle it. */
  @FormatMethod
  public void doubt(
      Doubt kind,
      int line,
      String suspicion,
      String example,
      @FormatString String advice,
      Object... arguments) {
    if (!isSettled(kind)) {
      Message statement = new Message(suspicion, List.of());
      add(new Notice(kind, sourceName, line, statement, example, 0, Message.of(advice, arguments)));
    }
  }

  private void add(Notice notice) {
    Notice first = notices.get(notice.statement().template());
    notices.put(notice.statement().template(), first == null ? notice : first.repeated());
  }

  public List<Notice> notices() {
    return List.copyOf(notices.values());
  }
}

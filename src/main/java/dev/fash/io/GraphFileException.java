package dev.fash.io;

import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Remedy;
import java.util.function.Function;
import org.jgrapht.nio.ImportException;

/**
 * The content of a file is not a graph that can be read. The message is one line that is safe to
 * print, such as {@code deps.dot:12: expected a name after '->', found ';'}.
 *
 * <pre>{@code
 * try {
 *   GraphFiles.read(Path.of("deps.dot"));
 * } catch (GraphFileException e) {
 *   System.err.println(e.getMessage());
 * }
 * }</pre>
 */
public final class GraphFileException extends ImportException {
  private static final long serialVersionUID = 1L;

  /** The line at fault, or 0. */
  private final int line;

  GraphFileException(InputException refusal) {
    this(refusal, Remedy::asCall);
  }

  GraphFileException(InputException refusal, Function<Remedy, String> spelling) {
    super(refusal.notice.toText(spelling), refusal);
    line = refusal.notice.line();
  }

  /**
   * Returns the line at fault.
   *
   * @return its number, counted from 1, or 0 if the fault is in the file as a whole
   */
  public int getLine() {
    return line;
  }
}

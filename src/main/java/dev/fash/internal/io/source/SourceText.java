package dev.fash.internal.io.source;

import com.google.common.base.CharMatcher;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.function.IntConsumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The characters of an input, with lookahead and a line number. All readers of text take their
 * characters from here. LF, CRLF and CR each read as one line feed.
 *
 * <p>A reader can take one character or one line at a time. For speed, it can instead {@link
 * #offer} a {@link Scanner} the unread characters where they lie, which is {@code
 * buffer[position..limit)}.
 */
public final class SourceText {
  public static final int END = -1;
  public static final char BYTE_ORDER_MARK = '\uFEFF';
  public static final String BAD_GZIP = "the gzip data is damaged or cut short";

  /** With fewer characters at hand, a {@link Scanner} might not see a whole row. */
  private static final int LEAST_OFFER = 512;

  public final Diagnostics diagnostics;

  private final Reader in;
  private char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private int line = 1;
  private boolean afterReturn;
  private boolean ended;
  private boolean guessReported;

  public SourceText(Reader in, Diagnostics diagnostics) {
    this.in = in;
    this.diagnostics = diagnostics;
  }

  /** The line of the next character. */
  public int line() {
    return line;
  }

  public int peek() throws IOException {
    return position < limit ? buffer[position] : peek(0);
  }

  public int peek(int ahead) throws IOException {
    while (position + ahead >= limit && !ended) {
      fill();
    }
    return position + ahead < limit ? buffer[position + ahead] : END;
  }

  public int next() throws IOException {
    int c = peek();
    if (c != END) {
      position++;
      line += c == '\n' ? 1 : 0;
    }
    return c;
  }

  /**
   * The rest of the text for the parser of a library. The listener hears of each piece's length.
   */
  public Reader asReader(IntConsumer onRead) {
    return new Reader() {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && peek() != END) {
          into[offset + count++] = (char) next();
        }
        onRead.accept(count);
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public void close() {
        // The stream belongs to the caller.
      }
    };
  }

  /** Consumes the given characters if they come next. */
  public boolean skip(String expected) throws IOException {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    for (int i = 0; i < expected.length(); i++) {
      next();
    }
    return true;
  }

  /** Consumes all up to and including the closer of something that has just been opened. */
  public void skipPast(String closer, String what) throws IOException {
    int start = line;
    while (!skip(closer)) {
      if (next() == END) {
        throw diagnostics.error(start, "%s is never closed", what);
      }
    }
  }

  /** Puts back all the lines that have been read, so that the text starts again. */
  public void unread(String lines) {
    char[] joined = new char[lines.length() + buffer.length];
    lines.getChars(0, lines.length(), joined, 0);
    System.arraycopy(buffer, position, joined, lines.length(), limit - position);
    limit += lines.length() - position;
    position = 0;
    buffer = joined;
    line = 1;
  }

  /** Reads characters where they lie, which is much faster than asking for each. */
  @FunctionalInterface
  public interface Scanner {
    /** Takes a prefix of {@code text[from .. to)}, and returns its end. More text may follow. */
    int scan(char[] text, int from, int to);

    /**
     * The line feeds in the prefix that has just been taken. A scanner may know without counting.
     */
    default int linesIn(char[] text, int from, int end) {
      int lines = 0;
      for (int i = from; i < end; i++) {
        lines += text[i] == '\n' ? 1 : 0;
      }
      return lines;
    }
  }

  /**
   * Offers the characters that are at hand, and consumes those that are taken. Returns how many
   * lines those end.
   */
  public int offer(Scanner scanner) throws IOException {
    if (limit - position < LEAST_OFFER && !ended) {
      fill();
    }
    int end = scanner.scan(buffer, position, limit);
    int lines = scanner.linesIn(buffer, position, end);
    position = end;
    line += lines;
    return lines;
  }

  /** The rest of the line, without its end, or null at the end of the text. */
  public @Nullable String nextLine() throws IOException {
    if (peek() == END) {
      return null;
    }
    StringBuilder pieces = null;
    while (true) {
      int start = position;
      while (position < limit && buffer[position] != '\n') {
        position++;
      }
      if (pieces == null && position < limit) {
        String whole = new String(buffer, start, position - start);
        next();
        return whole;
      }
      pieces = pieces == null ? new StringBuilder() : pieces;
      checkLength(pieces.append(buffer, start, position - start).length(), line);
      if (peek() == END || skip("\n")) {
        return pieces.toString();
      }
    }
  }

  public void checkLength(int length, int startLine) {
    if (length > Limits.TOKEN_LENGTH) {
      throw diagnostics.error(
          startLine, Limits.exceeded(Limits.TOKEN_LENGTH, "characters in one name, value or row"));
    }
  }

  private void fill() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted");
    }
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    int count = readMore();
    ended = count < 0;
    int end = limit + count;
    // Most text has nothing to change or refuse, which a tighter loop finds out.
    while (limit < end && !afterReturn && buffer[limit] != '\r' && buffer[limit] != 0) {
      limit++;
    }
    for (int i = limit; i < end; i++) {
      char c = buffer[i];
      if (c == 0) {
        throw diagnostics.error(lastLine(), "found a NUL character, so this is not a text file");
      } else if (c != '\n' || !afterReturn) {
        buffer[limit++] = c == '\r' ? '\n' : c;
      }
      afterReturn = c == '\r';
    }
  }

  private int readMore() throws IOException {
    try {
      int count = in.read(buffer, limit, buffer.length - limit);
      if (!guessReported && in instanceof Decoder decoder && decoder.guessed()) {
        guessReported = true;
        diagnostics.notice(lastLine(), "bytes that are not UTF-8 were read as Windows-1252");
      }
      return count;
    } catch (CharacterCodingException e) {
      String charset = in instanceof Decoder decoder ? decoder.charset().name() : "text";
      throw diagnostics.error(lastLine(), "these bytes are not valid %s", charset);
    } catch (ZipException | EOFException e) {
      throw diagnostics.error(lastLine(), BAD_GZIP);
    }
  }

  private int lastLine() {
    return line + CharMatcher.is('\n').countIn(CharBuffer.wrap(buffer, position, limit - position));
  }
}

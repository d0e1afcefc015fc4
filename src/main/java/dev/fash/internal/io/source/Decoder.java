package dev.fash.internal.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes without ever replacing one. With no charset given, it reads UTF-8 and takes each
 * byte that is not part of a UTF-8 sequence as Windows-1252, which needs no second pass and also
 * reads a file that was joined from both.
 */
public final class Decoder extends Reader {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private boolean guessed;

  public Decoder(InputStream in, @Nullable Charset charset) {
    this.in = in;
    decoder = requireNonNullElse(charset, UTF_8).newDecoder();
    guessing = charset == null;
  }

  Charset charset() {
    return decoder.charset();
  }

  /** Whether a byte has been read as Windows-1252. */
  boolean guessed() {
    return guessed;
  }

  /** Stops short of a fault or of the first guess, so that the caller can tell its line. */
  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(buffer, offset, length);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      int count = out.position() - offset;
      if (result.isError() && guessing && out.hasRemaining() && (guessed || count == 0)) {
        guessed = true;
        byte single = bytes.get();
        char c = new String(new byte[] {single}, WINDOWS_1252).charAt(0);
        out.put(c == '\uFFFD' ? (char) (single & 0xFF) : c);
      } else if (count > 0 || result.isOverflow()) {
        return count;
      } else if (result.isError()) {
        result.throwException();
      } else if (ended) {
        return -1;
      } else {
        refill();
      }
    }
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  @Override
  public void close() {
    // The stream belongs to the caller.
  }
}

package dev.fash.io;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.Decoder;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import dev.fash.internal.text.UnicodeEncodings;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * An input whose compression, format and encoding have been found out, from its name and its first
 * 64 kB. A known extension usually decides the format. Otherwise each format is asked whether it
 * recognises the first characters, and a text that none recognises is read as rows. The encoding is
 * the one that the bytes show, as by a byte-order mark, or else the one that the text declares, or
 * else UTF-8.
 */
record Input(InputFormat format, SourceText text) {
  private static final int HEAD_SIZE = 1 << 16;
  private static final List<Map.Entry<String, String>> OTHER_FILES =
      List.of(
          Map.entry("PK\3\4", "a zip archive or a spreadsheet"),
          Map.entry("\u00CA\u00FE\u00BA\u00BE", "a class file"),
          Map.entry("BZh91AY", "compressed with bzip2"),
          Map.entry("\u00FD7zXZ", "compressed with xz"),
          Map.entry("(\u00B5/\u00FD", "compressed with zstd"));

  @FunctionalInterface
  interface Opener {
    Input open(Diagnostics diagnostics) throws IOException;
  }

  static Input open(InputStream raw, @Nullable InputFormat given, Diagnostics diagnostics)
      throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, HEAD_SIZE);
    String head = peek(in);
    if (head.startsWith("\u001F\u008B")) {
      try {
        in = new PushbackInputStream(gunzip(in), HEAD_SIZE);
        head = peek(in);
      } catch (ZipException | EOFException e) {
        throw diagnostics.error(0, SourceText.BAD_GZIP);
      }
    }
    for (Map.Entry<String, String> other : OTHER_FILES) {
      if (head.startsWith(other.getKey())) {
        throw diagnostics.error(
            0,
            "the file is %s; only text and gzip are read, and classes from a file named *.jar",
            other.getValue());
      }
    }
    Charset charset = UnicodeEncodings.evident(head);
    String start =
        charset == null
            ? head
            : new String(head.getBytes(ISO_8859_1), charset).replace("\uFEFF", "");
    InputFormat format = given != null ? given : formatOf(start, head.length(), diagnostics);
    if (charset == null) {
      charset = declared(head, format, diagnostics);
    }
    return new Input(format, new SourceText(new Decoder(in, charset), diagnostics));
  }

  /** Text that is decoded already, so that no encoding which it declares counts. */
  static Input open(Reader raw, @Nullable InputFormat given, Diagnostics diagnostics)
      throws IOException {
    PushbackReader in = new PushbackReader(raw, HEAD_SIZE);
    char[] head = new char[HEAD_SIZE];
    int length = 0;
    for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
      count = in.read(head, length, head.length - length);
    }
    in.unread(head, 0, length);
    String start = new String(head, 0, length).replace("\uFEFF", "");
    return new Input(
        given != null ? given : formatOf(start, length, diagnostics),
        new SourceText(in, diagnostics));
  }

  private static InputFormat formatOf(String start, int headLength, Diagnostics diagnostics) {
    FileName name = FileName.of(diagnostics.sourceName());
    InputFormat named = InputFormat.ofExtension(name);
    if (named != null && named.reader().trustsExtension()) {
      return named;
    } else if (start.isBlank() && headLength < HEAD_SIZE) {
      throw diagnostics.error(
          1, "the input is empty; if it is a list of no edges, use %s", Remedy.EDGES);
    }
    for (InputFormat format : InputFormat.values()) {
      if (format.reader().recognises(start, name)) {
        return format;
      }
    }
    // The reader of rows refuses or doubts whatever is not a list of edges.
    return InputFormat.EDGES;
  }

  /** The first bytes, one to a character, which stay in the stream. */
  private static String peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD_SIZE);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }

  private static InputStream gunzip(InputStream in) throws IOException {
    // GZIPInputStream stops after a member if no byte is available, as may happen in a pipe.
    InputStream neverDry =
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(neverDry, HEAD_SIZE);
  }

  /** The charset that the text declares, or null to let the bytes decide. */
  private static @Nullable Charset declared(
      String head, InputFormat format, Diagnostics diagnostics) throws IOException {
    String name = format.reader().declaredCharset(head);
    // The declaration was legible as ASCII, so one of UTF-16 is left over from a conversion.
    if (name.isEmpty() || name.matches("(?i)utf-?(8|16|32).*|(us-)?ascii")) {
      return null;
    }
    try {
      return Charset.forName(name.replaceFirst("(?i)^(latin|big)-", "$1"));
    } catch (IllegalArgumentException e) {
      int line =
          1 + CharMatcher.is('\n').countIn(head.substring(0, Math.max(0, head.indexOf(name))));
      throw diagnostics.error(line, "unknown character encoding %s", quote(name));
    }
  }
}

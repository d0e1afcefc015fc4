package dev.fash.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import dev.fash.internal.io.dot.DotLexer;
import dev.fash.internal.io.source.Decoder;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import dev.fash.internal.text.UnicodeEncodings;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A stream with its compression, encoding and format found out. */
record Input(GraphFormat format, SourceText text) {
  private static final int HEAD_SIZE = 1 << 16;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");
  private static final Map<String, String> OTHER_FILES =
      ImmutableMap.of(
          "PK\3\4", "a zip archive or a spreadsheet",
          "BZh91AY", "compressed with bzip2",
          "\u00FD7zXZ", "compressed with xz",
          "(\u00B5/\u00FD", "compressed with zstd");

  static Input open(InputStream raw, @Nullable GraphFormat given, Diagnostics diagnostics)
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
    for (Map.Entry<String, String> other : OTHER_FILES.entrySet()) {
      if (head.startsWith(other.getKey())) {
        throw diagnostics.error(
            0, "the file is " + other.getValue() + "; only text and gzip are read");
      }
    }
    Charset charset = UnicodeEncodings.evident(head);
    String start =
        charset == null
            ? head
            : new String(head.getBytes(ISO_8859_1), charset).replace("\uFEFF", "");
    GraphFormat format = given != null ? given : Formats.ofName(diagnostics.sourceName());
    if (format == null) {
      if (start.isBlank() && head.length() < HEAD_SIZE) {
        throw diagnostics.error(
            1, "the input is empty; if it is a list of no edges, use " + Remedy.EDGES);
      }
      format = Formats.ofContent(start);
    }
    if (charset == null) {
      charset = declared(head, format, diagnostics);
    }
    return new Input(format, new SourceText(new Decoder(in, charset), diagnostics));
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
      String head, GraphFormat format, Diagnostics diagnostics) throws IOException {
    Matcher xml = XML_ENCODING.matcher(head);
    String name =
        switch (format) {
          case DOT -> dotCharset(head);
          case GRAPHML -> xml.lookingAt() ? xml.group(1) : "";
          case EDGES -> "";
        };
    // The declaration was legible as ASCII, so one of UTF-16 is left over from a conversion.
    if (name.isEmpty() || name.matches("(?i)utf-?(8|16|32).*|(us-)?ascii")) {
      return null;
    }
    try {
      return Charset.forName(name.replaceFirst("(?i)^(latin|big)-", "$1"));
    } catch (IllegalArgumentException e) {
      int line =
          1 + CharMatcher.is('\n').countIn(head.substring(0, Math.max(0, head.indexOf(name))));
      throw diagnostics.error(line, "unknown character encoding " + Diagnostics.quote(name));
    }
  }

  private static String dotCharset(String head) throws IOException {
    if (!head.contains("charset")) {
      return "";
    }
    try {
      DotLexer lexer = new DotLexer(new SourceText(new StringReader(head), new Diagnostics(null)));
      while (lexer.kind() != DotLexer.Kind.END) {
        boolean charset = lexer.isId() && lexer.text().equals("charset");
        lexer.advance();
        if (charset && lexer.accept(DotLexer.Kind.EQUALS) && lexer.isId()) {
          return lexer.text();
        }
      }
    } catch (InputException expected) {
      // The head may end inside a token. The parser reports real faults.
    }
    return "";
  }
}

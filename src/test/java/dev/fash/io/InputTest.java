package dev.fash.io;

import static dev.fash.io.Samples.assertNotice;
import static dev.fash.io.Samples.assertRefused;
import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String EDGES = "Z\u00fcrich>\u20ac";
  private static final List<String> TEXTS =
      List.of(
          "// deps\ndigraph {\nZ\u00fcrich -> \u20ac // one\n}",
          "source,target\nZ\u00fcrich,\u20ac\n",
          "<graphml>\n<graph><edge source='Z\u00fcrich' target='\u20ac'/></graph></graphml>");

  private static GraphFile read(byte[] bytes) throws IOException {
    return GraphFiles.read(new ByteArrayInputStream(bytes));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void encodingLineEndsAndGzipMakeNoDifference(String charset) throws IOException {
    for (String text : TEXTS) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = text.replace("\n", lineEnd).getBytes(charset);
        assertEquals(EDGES, edgesOf(read(bytes)));
        assertEquals(EDGES, edgesOf(read(gzip(bytes))));
      }
    }
  }

  @Test
  void aLateLegacyByteIsNoticedWithItsLine() throws IOException {
    GraphFile file =
        read(
            Bytes.concat(
                "\u00e9 a\n".repeat(30_000).getBytes(UTF_8), "a \u00e9".getBytes(ISO_8859_1)));
    assertEquals(List.of("\u00e9", "a"), List.copyOf(file.getGraph().vertexSet()));
    assertNotice(file, ":30001: bytes that are not UTF-8 were read as Windows-1252");
  }

  @Test
  void declaredCharsetsAreObeyed() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><edge source='\u0416' target='a'/></graph></graphml>";
    assertEquals("\u0416>a", edgesOf(read(xml.getBytes("KOI8-R"))));
    assertEquals("\u00c3\u00a9>a", edgesOf(readText("digraph {charset=\"latin-1\" \u00e9->a}")));
    assertEquals("\u00e9>a", edgesOf(readText("digraph {/* charset=latin1 */ \u00e9->a}")));
    assertRefused("digraph {\ncharset=klingon}", 2, "'klingon'");
  }

  @Test
  void everyGzipMemberOfASlowPipeIsRead() throws IOException {
    byte[] bytes = Bytes.concat(gzip("a b\n".getBytes(UTF_8)), gzip("b a\n".getBytes(UTF_8)));
    InputStream pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }

          @Override
          public void close() {
            throw new AssertionError("the stream belongs to the caller");
          }
        };
    assertEquals("a>b b>a", edgesOf(GraphFiles.read(pipe)));
  }

  @Test
  void damagedInputIsRefused() throws IOException {
    for (int rows : new int[] {1, 100_000}) {
      byte[] whole = gzip("a b\n".repeat(rows).getBytes(UTF_8));
      assertTrue(
          assertThrows(GraphFileException.class, () -> read(Arrays.copyOf(whole, whole.length - 9)))
              .getMessage()
              .contains("gzip"));
    }
    byte[] badUtf8 = Bytes.concat("\ufeffa b\nb ".getBytes(UTF_8), new byte[] {(byte) 0xE9});
    assertEquals(2, assertThrows(GraphFileException.class, () -> read(badUtf8)).getLine());
    assertRefused("a b\nb \0", 2, "NUL");
  }

  @Test
  void aFileThatCannotBeReadIsNamed(@TempDir Path folder) {
    Path missing = folder.resolve("missing.dot");
    assertEquals(
        "cannot read " + missing + ": no such file or directory",
        assertThrows(IOException.class, () -> GraphFiles.read(missing)).getMessage());
    assertTrue(
        assertThrows(IOException.class, () -> GraphFiles.read(folder))
            .getMessage()
            .startsWith("cannot read " + folder));
  }
}

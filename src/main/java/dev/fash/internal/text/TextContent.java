package dev.fash.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.zip.GZIPOutputStream;

/** Text that is made as it is written, so that it need not fit in memory. */
@FunctionalInterface
public interface TextContent {
  /** Writes the text, and need not flush or close. */
  void writeTo(Writer out) throws IOException;

  /** Writes the text in UTF-8, compressed if so asked, and leaves the stream open. */
  default void encode(OutputStream bytes, boolean gzip) throws IOException {
    OutputStream out = gzip ? new GZIPOutputStream(bytes) : bytes;
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    writeTo(writer);
    writer.flush();
    if (out instanceof GZIPOutputStream packed) {
      packed.finish();
    }
  }
}

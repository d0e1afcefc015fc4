package dev.fash.cli;

import com.google.common.base.Ascii;
import com.google.common.io.MoreFiles;
import java.nio.file.Path;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  JSON,
  EDGES,
  ORDER,
  DOT,
  GRAPHML;

  static Format ofExtension(Path file) {
    return switch (Ascii.toLowerCase(MoreFiles.getFileExtension(file))) {
      case "json" -> JSON;
      case "edges" -> EDGES;
      case "dot", "gv" -> DOT;
      case "graphml" -> GRAPHML;
      default -> TEXT;
    };
  }

  boolean isGraph() {
    return this == DOT || this == GRAPHML;
  }
}

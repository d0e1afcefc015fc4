package dev.fash.cli.arguments;

import dev.fash.cli.failure.UsageException;
import dev.fash.internal.io.source.FileName;
import java.nio.file.Path;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  HTML,
  EDGES,
  ORDER,
  DOT,
  GRAPHML;

  static Format ofExtension(Path file) {
    return switch (FileName.of(file.toString()).kind()) {
      case JSON -> JSON;
      case HTML -> HTML;
      case CSV, TSV, EDGES -> EDGES;
      case DOT -> DOT;
      case GRAPHML -> GRAPHML;
      case ADJACENCY, GML, CLASSES ->
          throw new UsageException(
              "--output names a format that is read but not written; choose another, or give -f");
      case UNKNOWN -> TEXT;
    };
  }

  public boolean isReport() {
    return this == TEXT || this == JSON || this == HTML;
  }

  boolean isGraph() {
    return this == DOT || this == GRAPHML;
  }
}

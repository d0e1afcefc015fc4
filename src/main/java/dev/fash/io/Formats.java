package dev.fash.io;

import dev.fash.internal.io.source.FileName;
import org.jspecify.annotations.Nullable;

/** Tells the format of a file from its name. */
final class Formats {
  private Formats() {}

  /** The format that a name settles. For JSON and GML, the content decides. */
  static @Nullable InputFormat toRead(String name) {
    return switch (FileName.of(name).kind()) {
      case DOT -> InputFormat.DOT;
      case GRAPHML -> InputFormat.GRAPHML;
      case CSV, TSV, EDGES -> InputFormat.EDGES;
      case ADJACENCY -> InputFormat.ADJACENCY;
      case CLASSES -> InputFormat.CLASSES;
      case JSON, GML, HTML, UNKNOWN -> null;
    };
  }

  static GraphFormat toWrite(FileName name) {
    return switch (name.kind()) {
      case GRAPHML -> GraphFormat.GRAPHML;
      case CSV, TSV, EDGES -> GraphFormat.EDGES;
      default -> GraphFormat.DOT;
    };
  }
}

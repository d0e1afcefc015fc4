package dev.fash.internal.io.source;

import java.util.Locale;

/**
 * What the name of a file says about its content. It is the one table of extensions, for reading
 * and writing, in the library and the command.
 *
 * @param kind what the extension before any {@code .gz} stands for
 * @param gzip whether the name promises compression
 */
public record FileName(Kind kind, boolean gzip) {
  /** The kinds of file that have an extension of their own. */
  public enum Kind {
    DOT,
    GRAPHML,
    CSV,
    TSV,
    EDGES,
    ADJACENCY,
    JSON,
    GML,
    CLASSES,
    HTML,
    UNKNOWN
  }

  public static FileName of(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.lastIndexOf('.')) : lower;
    Kind kind =
        switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
          case ".dot", ".gv" -> Kind.DOT;
          case ".graphml", ".graphmlz" -> Kind.GRAPHML;
          case ".csv" -> Kind.CSV;
          case ".tsv" -> Kind.TSV;
          case ".edges", ".edgelist" -> Kind.EDGES;
          case ".adjlist" -> Kind.ADJACENCY;
          case ".json" -> Kind.JSON;
          case ".gml" -> Kind.GML;
          case ".jar", ".war", ".class" -> Kind.CLASSES;
          case ".html", ".htm" -> Kind.HTML;
          default -> Kind.UNKNOWN;
        };
    return new FileName(kind, lower.endsWith(".gz") || lower.endsWith(".graphmlz"));
  }
}

package dev.fash.cli.arguments;

import dev.fash.cli.failure.UsageException;
import dev.fash.internal.io.source.FileName;
import dev.fash.io.InputFormat;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The values of {@code --format}. The help and the errors list them from here. */
public enum Format {
  TEXT(Content.REPORT, List.of()),
  JSON(Content.REPORT, List.of(".json")),
  HTML(Content.REPORT, List.of(".html", ".htm")),
  MARKDOWN(Content.REPORT, List.of(".md", ".markdown")),
  EDGES(Content.LIST, InputFormat.EDGES.getExtensions()),
  ORDER(Content.LIST, List.of()),
  LEVELS(Content.LIST, List.of()),

  DOT(Content.GRAPH, InputFormat.DOT.getExtensions()),
  GRAPHML(Content.GRAPH, InputFormat.GRAPHML.getExtensions()),
  TABLE(Content.GRAPH, List.of());

  /** What a format holds, which decides the flags that go with it. */
  enum Content {
    REPORT,
    LIST,
    GRAPH
  }

  final Content content;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(Content content, List<String> extensions) {
    this.content = content;
    this.extensions = extensions;
  }

  static Format ofExtension(Path file) {
    String extension = FileName.of(file.toString()).extension();
    for (Format format : values()) {
      if (format.extensions.contains(extension)) {
        return format;
      }
    }
    for (InputFormat format : InputFormat.values()) {
      if (format.getExtensions().contains(extension)) {
        throw new UsageException(
            "--output names a format that is read but not written; choose another, or give -f");
      }
    }
    return TEXT;
  }

  /** The names of the formats that pass a test. */
  static List<String> namesWhere(Predicate<Format> test) {
    return Values.namesOf(Arrays.stream(values()).filter(test).toArray(Format[]::new));
  }
}

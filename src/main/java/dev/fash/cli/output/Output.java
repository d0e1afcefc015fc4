package dev.fash.cli.output;

import dev.fash.internal.report.content.Framing;
import dev.fash.internal.text.Phrases;
import dev.fash.io.CutAction;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user has asked of the output, besides its format.
 *
 * @param file null for standard output
 * @param inputs an empty one is standard input
 * @param files all that are read: the inputs, and others such as a baseline
 */
public record Output(
    @Nullable Path file,
    boolean full,
    boolean labels,
    boolean validIds,
    CutAction action,
    String algorithm,
    List<Optional<Path>> inputs,
    List<Path> files) {
  private static final int MOST_IN_TITLE = 3;

  /** Its title has the names without their folders, so that it is the same wherever it is built. */
  Framing framingToShare(List<Framing.Remark> remarks) {
    Set<String> names = new LinkedHashSet<>();
    inputs.forEach(input -> names.add(input.map(Output::nameOf).orElse("standard input")));
    String title =
        String.join(", ", Phrases.firstOf(List.copyOf(names), MOST_IN_TITLE, name -> name));
    return new Framing(
        title,
        full,
        "To see more, add --all.",
        Framing.Voice.COMMAND,
        remarks,
        withoutLocalPaths());
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  /**
   * Rewrites a text for a reader on another machine. A file that the run was given goes by its name
   * alone. So does a folder outside the current one, and what lies in that by its path from there.
   */
  private UnaryOperator<String> withoutLocalPaths() {
    // The longest go first, since one path can begin with another.
    Map<String, String> shorter =
        new TreeMap<>(Comparator.comparing(String::length).reversed().thenComparing(path -> path));
    for (Path path : files) {
      boolean isOutside = path.isAbsolute() || path.normalize().startsWith("..");
      boolean isFolder = Files.isDirectory(path);
      for (Path spelling : List.of(path, path.normalize())) {
        if (spelling.getParent() != null && (isOutside || !isFolder)) {
          shorter.put(spelling.toString(), nameOf(path));
        }
        if (spelling.getFileName() != null && isOutside && isFolder) {
          shorter.put(spelling + File.separator, "");
        }
      }
    }
    return text -> {
      String rewritten = text;
      for (Map.Entry<String, String> path : shorter.entrySet()) {
        rewritten = rewritten.replace(path.getKey(), path.getValue());
      }
      return rewritten;
    };
  }
}

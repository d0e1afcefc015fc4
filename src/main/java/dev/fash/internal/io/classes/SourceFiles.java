package dev.fash.internal.io.classes;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Finds the source file of a class among those of one module. Any thread may ask. */
final class SourceFiles {
  static final SourceFiles NONE = new SourceFiles(Path.of(""), false);

  private static final List<String> FOLDERS =
      List.of(
          "src", "target/generated-sources", "target/generated-test-sources", "build/generated");
  private static final Pattern TEST = Pattern.compile("(?i)^(src|target)/[^/]*test");

  private final Path module;
  private final boolean forTests;

  /** The paths from the module's folder, by the name of the file. */
  private final Map<String, List<String>> paths = new HashMap<>();

  private final Map<String, String> known = new ConcurrentHashMap<>();

  private SourceFiles(Path module, boolean forTests) {
    this.module = module;
    this.forTests = forTests;
  }

  static SourceFiles of(Path module, boolean forTests) throws IOException {
    SourceFiles sources = new SourceFiles(module, forTests);
    for (String folder : FOLDERS) {
      for (String name : Folder.of(module.resolve(folder)).names()) {
        sources
            .paths
            .computeIfAbsent(Container.fileName(name), key -> new ArrayList<>())
            .add(folder + "/" + name);
      }
    }
    return sources;
  }

  /** Tests share their packages with the main classes of their module. */
  boolean isOfSameModule(SourceFiles other) {
    return this != NONE && other != NONE && module.equals(other.module);
  }

  /** The path as the project was named, or the empty string if no one file fits. */
  String find(String className, String file) {
    if (!paths.containsKey(file)) {
      return "";
    }
    return known.computeIfAbsent(
        "/" + className.substring(0, className.lastIndexOf('/') + 1) + file,
        ending -> search(file, ending));
  }

  private String search(String file, String ending) {
    List<String> fitting =
        requireNonNull(paths.get(file)).stream()
            .filter(path -> TEST.matcher(path).find() == forTests)
            .toList();
    List<String> inPackage = fitting.stream().filter(path -> path.endsWith(ending)).toList();
    // Java keeps a source in the folder of its package. Kotlin and Scala need not.
    List<String> found = inPackage.isEmpty() && !file.endsWith(".java") ? fitting : inPackage;
    // Tests and integration tests keep whole sample projects deeper down.
    found =
        found.size() > 1
            ? found.stream()
                .filter(path -> path.matches("src/(main|test)/\\w+" + Pattern.quote(ending)))
                .toList()
            : found;
    return found.size() == 1 ? module.resolve(found.get(0)).normalize().toString() : "";
  }
}

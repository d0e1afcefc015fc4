package dev.fash.internal.io.classes.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Multimap;
import dev.fash.internal.io.classes.files.Container;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A source file of a project, in Java, Kotlin, Scala or Groovy. It answers which package the file
 * is in, whether it is a test, and whether a compiler would make a class of it. The path is usually
 * enough to tell, so the file is opened only when it is not, and {@link SourceHead} then reads its
 * start.
 */
final class Source {
  private static final Set<String> EXTENSIONS = Set.of("java", "kt", "scala", "groovy");

  /** A folder of a source set, such as {@code src/main/java/}. The group is the name of the set. */
  private static final Pattern IN_SET =
      Pattern.compile("src/([^/]++)/(?:java|kotlin|scala|groovy|resources)[^/]*+/");

  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s++(\\w++)");

  private static final int MOST_BYTES_READ = 262_144;

  /** From the project's folder. */
  final String path;

  final String module;

  /** The folder that holds the file, from its module on. */
  final String directory;

  /** The name of the file without its extension. */
  final String stem;

  private final String extension;
  private final Path project;
  private @Nullable SourceHead head;
  private @Nullable String sourceFolder;

  /** The package, once a class has shown that the file lies in that package's folder. */
  private @Nullable String packageOfClass;

  Source(Path project, String path, ProjectLayout.Place place) {
    this.project = project;
    this.path = path;
    module = place.module();
    directory = place.rest();
    stem = stemOf(Container.fileName(path));
    extension = path.substring(path.lastIndexOf('.') + 1);
  }

  static boolean isSource(String path) {
    int dot = path.lastIndexOf('.');
    return dot > 0 && EXTENSIONS.contains(path.substring(dot + 1));
  }

  static String stemOf(String file) {
    int dot = file.lastIndexOf('.');
    return dot < 0 ? file : file.substring(0, dot);
  }

  /** Whether a class of this package can come from this file. */
  boolean isInPackage(String packagePath) {
    int start = directory.length() - packagePath.length();
    if (!packagePath.isEmpty()
        && directory.endsWith(packagePath)
        && (start == 0 || directory.charAt(start - 1) == '/')) {
      packageOfClass = packagePath;
      return true;
    }
    // Kotlin and Scala need not keep a file in the folder of its package, and Scala's can nest.
    return extension.equals("scala")
        ? packagePath.startsWith(head().packagePath())
        : packagePath.equals(head().packagePath());
  }

  /** The folder of its module in which its packages begin, such as {@code src/main/java/}. */
  String sourceFolder() {
    if (sourceFolder == null) {
      sourceFolder = findSourceFolder();
    }
    return sourceFolder;
  }

  private String findSourceFolder() {
    Matcher set = IN_SET.matcher(directory);
    boolean isInSet = set.lookingAt();
    // Another name after src may be the start of a package, as in src/shop/resources.
    if (isInSet && (Words.sayMain(set.group(1)) || Words.sayTests(set.group(1)))) {
      return set.group();
    }
    String packagePath = packageOfClass != null ? packageOfClass : head().packagePath();
    return !packagePath.isEmpty() && ("/" + directory).endsWith("/" + packagePath)
        ? directory.substring(0, directory.length() - packagePath.length())
        : isInSet ? set.group() : directory;
  }

  /** Whether its source folder is one of a named set, unlike a plain {@code src}. */
  boolean isInSet() {
    return sourceFolder().matches("src/[^/]++/.+");
  }

  boolean isTest() {
    return Words.sayTests(sourceFolder());
  }

  /**
   * Whether a compiler would make a class of this file. It would not for {@code package-info.java},
   * for a file that declares no class, or for a sample in {@code doc-files}. Nor would it for a
   * Java file whose packages begin deeper down than those of the others, such as GWT's stand-ins.
   */
  boolean needsClass() {
    if (stem.endsWith("-info") || !head().declaresClass()) {
      return false;
    }
    String below = "/" + directory.substring(sourceFolder().length());
    String own = "/" + head().packagePath();
    boolean isDeeper = own.length() > 1 && below.endsWith(own) && !below.equals(own);
    return !below.contains("-files/") && !(isDeeper && extension.equals("java"));
  }

  /** The internal names that its class is likely to have. */
  List<String> likelyClasses() {
    String name = head().packagePath() + stem;
    return extension.equals("kt") ? List.of(name, name + "Kt") : List.of(name);
  }

  private SourceHead head() {
    if (head == null) {
      head = readHead();
    }
    return head;
  }

  private SourceHead readHead() {
    try {
      return SourceHead.of(text(), extension);
    } catch (IOException unreadable) {
      // Nothing shows that it needs no class.
      return new SourceHead("", true);
    }
  }

  /** Whether it declares one of these classes, given by their simple names for each package. */
  boolean declaresAny(Multimap<String, String> classes) {
    Collection<String> names = classes.get(head().packagePath());
    try {
      return !names.isEmpty()
          && DECLARATION
              .matcher(text())
              .results()
              .anyMatch(found -> names.contains(found.group(1)));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private String text() throws IOException {
    Path file = project.resolve(path);
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MOST_BYTES_READ), UTF_8);
    }
  }
}

package dev.fash.internal.io.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.io.bytecode.ModuleInfo;
import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.classes.files.Folder;
import dev.fash.internal.io.classes.project.Root;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.Sentence;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What lies beside the classes of one folder or archive, and would not follow a class that moves:
 * module descriptors, resources, and the configuration files that name classes.
 *
 * <p>These files are read only when moves are asked for. If one cannot be read by then, each move
 * gets a warning that says so.
 */
final class Packaging {
  private static final String MODULE_INFO = "module-info.class";

  /** A multi-release jar has further versions of its files here. */
  private static final Pattern VERSION = Pattern.compile("META-INF/versions/\\d++/");

  /**
   * The files in which the JDK and frameworks look up classes by name: XML, properties, and the
   * files under {@code META-INF}. There, classes and jars are skipped. So are the folders {@code
   * versions}, {@code resources} and {@code native}, whose classes, web files and native libraries
   * can be large.
   */
  private static final Pattern REGISTRY =
      Pattern.compile(
          "(^|/)META-INF/(?!versions/|resources/|native/|.*(/|\\.class|\\.jar)$).|\\.(xml|properties)$");

  /** Sources, what compilers write, and documentation. No class loads these. */
  private static final Pattern NO_RESOURCE =
      Pattern.compile(
          "(\\.(class|java|kt|scala|groovy|tasty|sjsir|nir|kotlin_\\w+)|/package\\.html|/\\.[^/]*|/)$");

  private static final Splitter NAMES =
      Splitter.on(CharMatcher.forPredicate(c -> c != '.' && !Character.isJavaIdentifierPart(c)))
          .omitEmptyStrings();

  /** A warning names so many of the resources beside a class. */
  private static final int MOST_NAMED = 2;

  private final Root root;
  private final Set<String> files = new HashSet<>();
  private final Set<String> fileNames = new HashSet<>();

  /** By the folder that has its descriptor. Maven 4 puts several modules into one class folder. */
  private final Map<String, ClassFacts.BuildUnit> modules = new HashMap<>();

  /** The names of the resources in each folder. */
  private final SetMultimap<String, String> resources = TreeMultimap.create();

  /** By the dotted name of a top-level class, the files that name it or a class inside it. */
  private final SetMultimap<String, String> registries = TreeMultimap.create();

  private final Set<String> artifacts = new HashSet<>();
  private boolean isIncomplete;

  Packaging(Root root) {
    this.root = root;
    modules.put("", unit("", root.module(), Set.of()));
    add(root.container());
    // Gradle copies the resources of build/classes/java/main to build/resources/main.
    Path path = root.container().path().toAbsolutePath();
    int depth = path.getNameCount();
    if (depth > 3 && path.getName(depth - 3).toString().equals("classes")) {
      try {
        add(Folder.of(path.resolve("../../../resources").resolve(path.getName(depth - 1))));
      } catch (IOException e) {
        isIncomplete = true;
      }
    }
  }

  private void add(Container container) {
    for (String name : container.names()) {
      String path = withoutVersion(name);
      files.add(path);
      fileNames.add(Container.fileName(path));
      if (Container.fileName(path).equals(MODULE_INFO)) {
        String folder = Container.folderOf(path);
        modules.putIfAbsent(folder, unit(folder, root.module() + "/" + folder, Set.of()));
      } else if (path.startsWith("META-INF/maven/") && path.endsWith("/pom.properties")) {
        // Maven leaves this file in a folder with the artifact's id, and shading keeps it.
        artifacts.add(Container.fileName(path.substring(0, path.lastIndexOf('/'))));
      } else if (!NO_RESOURCE.matcher(path).find()) {
        resources.put(Container.folderOf(path), Container.fileName(path));
      }
    }
    try (Container.Cursor entries =
        container.open(
            name ->
                Container.fileName(name).equals(MODULE_INFO) || REGISTRY.matcher(name).find())) {
      for (Container.Entry entry = entries.next(); entry != null; entry = entries.next()) {
        try (InputStream in = entry.bytes()) {
          read(withoutVersion(entry.name()), in.readNBytes(Limits.CLASS_BYTES));
        }
      }
    } catch (IOException e) {
      isIncomplete = true;
    }
  }

  private void read(String path, byte[] bytes) throws IOException {
    if (path.endsWith(MODULE_INFO)) {
      ModuleInfo module = ModuleInfo.of(bytes);
      String folder = Container.folderOf(path);
      modules.put(folder, unit(folder, module.name(), module.exports()));
      return;
    }
    // A manifest continues a long line after one space. The others have comments.
    String skipped =
        path.endsWith(".MF") ? "\\r?\\n " : path.endsWith(".xml") ? "(?s)<!--.*?(-->|\\z)" : "#.*";
    String text = new String(bytes, UTF_8).replaceAll(skipped, "");
    // A service file has the name of the service's interface.
    for (String name : NAMES.split(Container.fileName(path) + " " + text)) {
      String topLevel = name.contains("$") ? name.substring(0, name.indexOf('$')) : name;
      String simpleName = topLevel.substring(topLevel.lastIndexOf('.') + 1);
      // A large file of data has millions of other words, which must not fill the memory.
      if (fileNames.contains(simpleName + ".class")) {
        registries.put(topLevel, path);
      }
    }
  }

  private ClassFacts.BuildUnit unit(String folder, String name, Set<String> exports) {
    return new ClassFacts.BuildUnit(root.place() + "/" + folder, name, artifacts, exports);
  }

  /** The module of the class file with this path. */
  ClassFacts.BuildUnit moduleOf(String path) {
    String folder = Container.folderOf(withoutVersion(path));
    while (!modules.containsKey(folder)) {
      folder = Container.folderOf(folder.substring(0, folder.length() - 1));
    }
    return requireNonNull(modules.get(folder));
  }

  /** What breaks if the class with this internal name, from the file with this path, moves. */
  List<Sentence> warningsAbout(String name, String path) {
    String simpleName = Container.fileName(name);
    String folder = Container.folderOf(withoutVersion(path));
    List<Sentence> warnings = new ArrayList<>();
    for (String registry : registries.get(name.replace('/', '.'))) {
      warnings.add(Sentence.of("%s names %s, and has to change too", registry, simpleName));
    }
    List<String> unclaimed = new ArrayList<>();
    for (String resource : resources.get(folder)) {
      // Page.html and Page_de.properties belong to the class Page.
      String stem = resource.replaceFirst("(?s)[._$-].*", "");
      if (stem.equals(simpleName)) {
        warnings.add(Sentence.of("the resource %s has to move with %s", resource, simpleName));
      } else if (!files.contains(folder + stem + ".class")) {
        unclaimed.add(resource);
      }
    }
    if (!unclaimed.isEmpty()) {
      warnings.add(
          Sentence.of(
              "if %s loads resources from its package, they have to move with it: %s",
              simpleName, String.join(", ", Phrases.firstOf(unclaimed, MOST_NAMED, each -> each))));
    }
    if (isIncomplete) {
      warnings.add(
          Sentence.of(
              "the exports and service files of %s could not be read, so check those yourself",
              root.module()));
    }
    return warnings;
  }

  private static String withoutVersion(String path) {
    return VERSION.matcher(path).replaceFirst("");
  }
}

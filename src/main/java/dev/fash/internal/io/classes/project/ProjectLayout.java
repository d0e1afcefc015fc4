package dev.fash.internal.io.classes.project;

import dev.fash.internal.io.classes.files.Container;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which module of a project a folder belongs to, and in which {@link Area} of that module it
 * lies, such as the build's output or the build's own code. The name of a folder is not enough to
 * tell, since its meaning depends on the build tool. For example, {@code project} holds the build's
 * own code only if it lies beside a {@code build.sbt}. And {@code build} is Gradle's output, but in
 * a Maven project it can be an ordinary folder that holds modules.
 *
 * <p>All paths are relative to the project's folder and end in a slash. The path of the project's
 * folder itself is the empty string.
 *
 * <p>A folder is a module if it has a build file, a {@code src} folder or a standard class folder.
 * For example, {@code app/target/classes/} has the {@link Place} of the module {@code app/}, the
 * area {@code OUTPUT} and the rest {@code target/classes/}.
 */
final class ProjectLayout {
  /** The parts of a module. */
  enum Area {
    /** The build's own code, and the hidden folders of editors and caches. */
    TOOLS,
    /** A folder such as {@code src/test}. A class or a module in it is only test data. */
    SOURCE_SET,
    /** The folder that the build writes to: {@code target} or {@code build}. */
    OUTPUT,
    /** Any other folder. */
    OTHER
  }

  /** A folder's module and area, and its path from the module on. */
  record Place(String module, Area area, String rest) {}

  private enum Tool {
    MAVEN,
    GRADLE,
    SBT,
    ANT,
    EDITOR
  }

  static final List<String> BUILD_FILES =
      List.of(
          "pom.xml",
          "build.gradle",
          "build.gradle.kts",
          "settings.gradle",
          "settings.gradle.kts",
          "build.sbt",
          "build.xml",
          ".classpath");

  /** In these, sbt builds one module for several platforms. They are hidden, but no tool's. */
  private static final Set<String> PLATFORMS = Set.of(".jvm", ".js", ".native");

  /** The folders that have a build file, with the tools that those are for. */
  private final Map<String, Set<Tool>> builds = new HashMap<>();

  /** Gradle and sbt need no build file in a module, so sources or classes make one too. */
  private final Set<String> modules = new HashSet<>();

  private final Map<String, Place> places = new HashMap<>();

  ProjectLayout(List<String> files) {
    for (String file : files) {
      Tool tool = toolOf(Container.fileName(file));
      // A jar keeps a copy of its pom.xml in META-INF.
      if (tool != null && !file.contains("META-INF/")) {
        String folder = Container.folderOf(file).replaceFirst("(?<=^|/)\\.idea/.*", "");
        builds.computeIfAbsent(folder, key -> EnumSet.noneOf(Tool.class)).add(tool);
      }
      for (int at = file.indexOf("src/"); at >= 0; at = file.indexOf("src/", at + 1)) {
        if (at == 0 || file.charAt(at - 1) == '/') {
          modules.add(file.substring(0, at));
        }
      }
    }
    modules.addAll(builds.keySet());
  }

  private static @Nullable Tool toolOf(String file) {
    return switch (file) {
      case "pom.xml" -> Tool.MAVEN;
      case "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts" ->
          Tool.GRADLE;
      case "build.sbt" -> Tool.SBT;
      case "build.xml" -> Tool.ANT;
      case ".classpath" -> Tool.EDITOR;
      default -> file.endsWith(".iml") ? Tool.EDITOR : null;
    };
  }

  /** Adds the folders that their classes show to be modules, before any place is asked for. */
  void addModules(Collection<String> folders) {
    modules.addAll(folders);
  }

  boolean hasBuildFiles() {
    return !builds.isEmpty();
  }

  boolean hasBuildFile(String folder) {
    return builds.containsKey(folder);
  }

  /** Whether it has a build file of a tool with standard class folders: Maven, Gradle or sbt. */
  boolean hasStandardBuild(String folder) {
    return !Collections.disjoint(
        builds.getOrDefault(folder, Set.of()), Set.of(Tool.MAVEN, Tool.GRADLE, Tool.SBT));
  }

  boolean isModule(String folder) {
    return modules.contains(folder);
  }

  /** Whether another folder with a build file lies in this one. */
  boolean holdsBuilds(String module) {
    return builds.keySet().stream()
        .anyMatch(other -> other.startsWith(module) && !other.equals(module));
  }

  Place placeOf(String folder) {
    return places.computeIfAbsent(folder, this::walk);
  }

  /** Goes down the path, and stops at the first folder that has a meaning. */
  private Place walk(String path) {
    String module = "";
    Set<Tool> tools = Set.of();
    for (int at = 0; at < path.length(); at = path.indexOf('/', at) + 1) {
      String parent = path.substring(0, at);
      boolean isPlatform = at > 0 && PLATFORMS.contains(lastName(parent));
      module = modules.contains(parent) && !isPlatform ? parent : module;
      tools = builds.getOrDefault(parent, tools);
      Area area = areaAt(parent, path.substring(at), tools);
      if (area != Area.OTHER) {
        return new Place(module, area, path.substring(at));
      }
    }
    module = modules.contains(path) ? path : module;
    return new Place(module, Area.OTHER, path.substring(module.length()));
  }

  /** What the first name of {@code rest} means, given the tools of the nearest build above it. */
  private Area areaAt(String parent, String rest, Set<Tool> tools) {
    String name = firstName(rest);
    if (isForTools(parent, rest, tools)) {
      return Area.TOOLS;
    } else if (!modules.contains(parent) || hasBuildFile(parent + name + "/")) {
      return Area.OTHER;
    }
    boolean isOutput =
        switch (name) {
          case "target" ->
              tools.contains(Tool.MAVEN) || tools.contains(Tool.SBT) || !hasModule(parent, rest);
          case "build" ->
              tools.contains(Tool.GRADLE) || tools.contains(Tool.ANT) || !hasModule(parent, rest);
          default -> false;
        };
    return isOutput
        ? Area.OUTPUT
        : name.equals("src") && isSourceSet(parent, rest) ? Area.SOURCE_SET : Area.OTHER;
  }

  private boolean isForTools(String parent, String rest, Set<Tool> tools) {
    String name = firstName(rest);
    String below = rest.substring(name.length() + 1);
    return switch (name) {
      case "buildSrc", "build-logic" -> tools.contains(Tool.GRADLE) || !tools.contains(Tool.MAVEN);
      case "gradle" -> below.startsWith("wrapper/");
      case "project" ->
          builds.getOrDefault(parent, Set.of()).contains(Tool.SBT)
              && Set.of("", "project", "target", "src").contains(firstName(below));
      default -> name.startsWith(".") && !PLATFORMS.contains(name);
    };
  }

  /** Some projects keep their modules in {@code src}, and others their packages. */
  private boolean isSourceSet(String parent, String rest) {
    String set = firstName(rest.substring("src/".length()));
    String folder = "src/" + set + "/";
    return set.equals("test")
        || set.equals("it")
        || (!set.isEmpty()
            && !modules.contains(parent + folder)
            && (Words.sayMain(set)
                || Words.sayTests(set)
                || rest.startsWith("resources/", folder.length())));
  }

  /** Whether a folder on the way from the parent down the rest is a module. */
  private boolean hasModule(String parent, String rest) {
    for (int slash = rest.indexOf('/'); slash >= 0; slash = rest.indexOf('/', slash + 1)) {
      if (modules.contains(parent + rest.substring(0, slash + 1))) {
        return true;
      }
    }
    return false;
  }

  private static String firstName(String path) {
    return path.substring(0, Math.max(0, path.indexOf('/')));
  }

  /** The folder and all above it, with the top as the last. */
  static List<String> upFrom(String folder) {
    List<String> folders = new ArrayList<>();
    for (String next = folder; !next.isEmpty(); next = parentOf(next)) {
      folders.add(next);
    }
    folders.add("");
    return folders;
  }

  static String parentOf(String folder) {
    return Container.folderOf(withoutSlash(folder));
  }

  static String lastName(String folder) {
    return Container.fileName(withoutSlash(folder));
  }

  static String withoutSlash(String folder) {
    return folder.endsWith("/") ? folder.substring(0, folder.length() - 1) : folder;
  }
}

package dev.fash.internal.io.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.text.Phrases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the class folders of a project that Maven, Gradle or sbt has built, and accounts for the
 * classes that lie elsewhere in it. Paths are from the project's folder.
 */
final class Project {
  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml",
          "build.gradle",
          "build.gradle.kts",
          "settings.gradle",
          "settings.gradle.kts",
          "build.sbt");

  /** The path of a class folder: its module, and then the name of its source set. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(|.*?/)(?:target/(?:scala-[^/]++/)?(?=(?:test-)?classes/)"
              + "|build/classes/(?:java|kotlin|scala|groovy)/(?:jvm/)?)([^/]++)/");

  /** A folder of a module that is a class folder or lies above some. */
  private static final Pattern PART =
      Pattern.compile(
          "target/(scala-[^/]++/)?((test-)?classes/)?|build/(classes/((java|kotlin|scala|groovy)/(jvm/)?([^/]++/)?)?)?");

  private static final int DEEPEST_PART = 5;
  private static final Pattern MAIN_SOURCE =
      Pattern.compile(
          "(|.*?/)src/main/(java|kotlin|scala|groovy)/.*(?<!-info)\\.(java|kt|scala|groovy)");

  /** Samples, fixtures and the build's own tools. They can look like modules, but are none. */
  private static final Pattern ASIDE =
      Pattern.compile("(^|/)(src/(main|test|it)|\\.[^/]++|buildSrc|build-logic|gradle/wrapper)/");

  private static final Pattern BUILD_FOLDER = Pattern.compile("(?<=^|/)(target|build|project)/");
  private static final int MOST_LISTED = 50;

  private final Folder folder;

  /** Whether the caller has named one class folder, and so needs no word of what was read. */
  private final boolean isOneFolder;

  /** The folders that have a build file, each with a slash at its end unless it is the top. */
  private final Set<String> modules = new HashSet<>();

  /** The class folders, each as {@link #OUTPUT} has matched it. */
  private final Map<String, MatchResult> outputs = new TreeMap<>();

  private final List<String> otherClasses = new ArrayList<>();

  private Project(Folder folder, String namedPart) {
    this.folder = folder;
    isOneFolder = OUTPUT.matcher(namedPart).matches();
    if (!namedPart.isEmpty()) {
      modules.add("");
    }
    for (String name : folder.names()) {
      if (BUILD_FILES.contains(Container.fileName(name))) {
        modules.add(name.substring(0, name.lastIndexOf('/') + 1));
      }
    }
    for (String name : Iterables.filter(folder.names(), Container::isClass)) {
      Matcher output = OUTPUT.matcher(name);
      if (output.lookingAt() && !isAside(output.group(1))) {
        outputs.putIfAbsent(output.group(), output.toMatchResult());
      } else {
        otherClasses.add(name);
      }
    }
  }

  /** A folder such as {@code target} or {@code build/classes} is seen as a part of its module. */
  static Project around(Folder named) {
    Path whole = named.path().toAbsolutePath().normalize();
    int count = whole.getNameCount();
    for (int depth = 1; depth <= Math.min(DEEPEST_PART, count); depth++) {
      String part = Joiner.on('/').join(whole.subpath(count - depth, count)) + "/";
      Path module = named.path().resolve("../".repeat(depth)).normalize();
      if (PART.matcher(part).matches()
          && BUILD_FILES.stream().anyMatch(file -> Files.exists(module.resolve(file)))) {
        return new Project(
            new Folder(module, named.names().stream().map(name -> part + name).toList()), part);
      }
    }
    return new Project(named, "");
  }

  private boolean isAside(String path) {
    return ASIDE.matcher(path).find()
        || BUILD_FOLDER
            .matcher(path)
            .results()
            .anyMatch(
                found ->
                    modules.contains(path.substring(0, found.start()))
                        && !modules.contains(path.substring(0, found.end())));
  }

  boolean hasBuildFile() {
    return modules.contains("") && !otherClasses.isEmpty();
  }

  /** Whether this is a project at all. A package can have the name "target" too. */
  boolean isLaidOut() {
    if (outputs.isEmpty()) {
      return !unbuiltModules().isEmpty()
          && otherClasses.stream().allMatch(name -> ASIDE.matcher(name).find());
    }
    return otherClasses.isEmpty()
        || modules.contains("")
        || outputs.values().stream().anyMatch(output -> modules.contains(output.group(1)));
  }

  private Set<String> unbuiltModules() {
    Set<String> unbuilt = new TreeSet<>();
    for (String name : folder.names()) {
      Matcher source = MAIN_SOURCE.matcher(name);
      if (source.matches()
          && !isAside(source.group(1))
          && (modules.contains("") || modules.contains(source.group(1)))) {
        unbuilt.add(source.group(1));
      }
    }
    outputs.values().stream()
        .filter(Project::isMain)
        .forEach(output -> unbuilt.remove(output.group(1)));
    return unbuilt;
  }

  private static boolean isMain(MatchResult output) {
    return output.group(2).equals("classes") || output.group(2).equals("main");
  }

  private static boolean isTest(MatchResult output) {
    return Ascii.toLowerCase(output.group(2)).contains("test");
  }

  private List<MatchResult> taken(boolean withTests) {
    return outputs.values().stream()
        .filter(output -> isOneFolder || isMain(output) || (withTests && isTest(output)))
        .toList();
  }

  List<Root> roots(boolean withTests) throws IOException {
    List<Root> roots = new ArrayList<>();
    for (MatchResult output : taken(withTests)) {
      Path module = folder.path().resolve(output.group(1)).normalize();
      String name =
          output.group(1).isEmpty()
              ? String.valueOf(module.toAbsolutePath().normalize().getFileName())
              : output.group(1).replaceFirst("/$", "");
      String set = isMain(output) ? "" : " (" + output.group(2).replace("-classes", "") + ")";
      roots.add(
          new Root(
              folder.under(output.group()),
              name + set,
              module.toAbsolutePath().normalize() + set,
              SourceFiles.of(module, isTest(output))));
    }
    return roots;
  }

  /** Says what was read, and what was left out that no other input has. */
  void report(boolean withTests, Predicate<Path> isRead, Diagnostics diagnostics) {
    if (isOneFolder) {
      return;
    }
    diagnostics.notice(
        0,
        "the project's classes were read from "
            + listed(taken(withTests).stream().map(MatchResult::group).toList()));
    Predicate<String> isLeft = name -> !isRead.test(folder.path().resolve(name));
    List<String> tests =
        outputs.keySet().stream()
            .filter(name -> isTest(requireNonNull(outputs.get(name))))
            .filter(isLeft)
            .toList();
    if (!tests.isEmpty()) {
      diagnostics.notice(
          0,
          Message.of("test classes are read only with %s, so these were left out", Remedy.TESTS),
          listed(tests));
    }
    Set<String> built =
        folder.names().stream()
            .filter(name -> OUTPUT.matcher(name).lookingAt())
            .map(Container::fileName)
            .collect(Collectors.toSet());
    outputs.forEach(
        (name, output) -> {
          if (!isTest(output) && isLeft.test(name)) {
            LeftOut.doubt(
                diagnostics, "classes that are neither main nor test classes were not read", name);
          }
        });
    for (String name :
        Iterables.concat(otherClasses, Iterables.filter(folder.names(), Container::isArchive))) {
      if (isAside(name) || !isLeft.test(name)) {
        continue;
      }
      if (Container.isArchive(name) || built.contains(Container.fileName(name))) {
        diagnostics.notice(
            0, "jars and copies of classes outside the class folders were not read", name);
      } else {
        LeftOut.doubt(
            diagnostics, "classes outside the project's class folders were not read", name);
      }
    }
    for (String module : unbuiltModules()) {
      LeftOut.doubt(
          diagnostics,
          "a module has sources but no classes, so may not be built",
          module + "src/main");
    }
  }

  private static String listed(List<String> folders) {
    return String.join(
        ", ", Phrases.firstOf(folders, MOST_LISTED, name -> name.replaceFirst("/$", "")));
  }
}

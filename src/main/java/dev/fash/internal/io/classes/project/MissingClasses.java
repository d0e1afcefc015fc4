package dev.fash.internal.io.classes.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimap;
import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compares the sources of a project with the classes that were read. A main source without a class
 * means that its module is not built, or has changed since, so a cycle could be missed. This also
 * catches a class folder that the {@link ProjectAccount} has judged wrongly.
 *
 * <p>A source without a class raises a doubt if the build should have compiled it. That is so if it
 * lies in one of these places:
 *
 * <ul>
 *   <li>a standard folder of main sources, such as {@code src/main/java}, or a plain {@code src}
 *       beside a build file;
 *   <li>another folder that is partly compiled, or that is for a Kotlin target which has classes;
 *   <li>a folder of packages, such as {@code app} or {@code src/main/scala-3}, in a module without
 *       any classes.
 * </ul>
 *
 * <p>Any other source gets only a notice, such as one in {@code src/iosMain/kotlin} or {@code
 * scripts}. So does an unbuilt module that is {@linkplain #isSample a sample}, or is built only for
 * other platforms than the JVM. Tests, resources and files that declare no class are passed over.
 */
final class MissingClasses {
  private static final String BUILD_IT = "build the project first";

  private static final Pattern KOTLIN_LIBRARY =
      Pattern.compile("/kotlin/[^/]++/main/(default|klib)/");

  /**
   * Source folders for one version of a language, or for a target of Kotlin's that runs on the JVM.
   */
  private static final Pattern FOR_THE_JVM =
      Pattern.compile("src/(main/(java|scala)[^/]++|(desktop|server)Main/kotlin)/");

  private static final Pattern KOTLIN_TARGET = Pattern.compile("src/(\\w+)Main/.*");

  private final Project project;
  private final Sources sources;
  private final Set<Source> compiled = new HashSet<>();

  /** The modules that have any class, tests aside. */
  private final Set<String> built = new HashSet<>();

  /**
   * By package, the simple names of the classes for which no source was found. A class without
   * debug information does not name its source file, so the sources are searched for its
   * declaration later.
   */
  private final Multimap<String, String> withoutSource = HashMultimap.create();

  /** For each folder that was asked about, whether a build file mentions it. */
  private final Map<String, Boolean> named = new HashMap<>();

  MissingClasses(Project project) {
    this.project = project;
    sources = project.sources;
    project.account.stream()
        .filter(entry -> entry.role() == ProjectAccount.Role.MAIN)
        .forEach(entry -> built.add(entry.module()));
  }

  /** Notes a class that was read from the given module. */
  void add(Origin origin, String module) {
    String stem = Source.stemOf(origin.sourceFile());
    List<Source> found = sources.of(ClassFolder.topLevelOf(origin.name()), stem, module);
    compiled.addAll(found);
    if (found.isEmpty()) {
      withoutSource.put(Container.folderOf(origin.name()), Container.fileName(origin.name()));
    }
  }

  void report(LeftOut leftOut, Diagnostics diagnostics) {
    List<Source> missing =
        sources.all.stream()
            .filter(source -> !compiled.contains(source) && !source.isTest() && source.needsClass())
            .filter(source -> !source.declaresAny(withoutSource))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    Set<String> compiledFolders = new HashSet<>();
    for (Source source : compiled) {
      if (!source.isTest()) {
        built.add(source.module);
        if (sources.isUnique(source)) {
          compiledFolders.add(folderOf(source));
        }
      }
    }
    for (Source source : missing) {
      boolean isBuilt = built.contains(source.module);
      boolean isDue =
          sources.isMain(source)
              || (compiledFolders.contains(folderOf(source)) && !Words.saySamples(folderOf(source)))
              || (isBuilt ? isOfBuiltTarget(source) : isOnlyCodeOfItsModule(source));
      if (isDue
          && (isBuilt
              || !(isSample(source.module)
                  || isOnlyForOtherPlatforms(source)
                  || isScriptOfParent(source)))) {
        leftOut.doubt(
            isBuilt
                ? "a source file has no class, so the build may be stale or partial"
                : "a module has sources but no classes, so may not be built",
            source.path,
            project.nameOf(source.module),
            source.likelyClasses(),
            BUILD_IT);
      } else {
        diagnostics.notice(
            0,
            "sources without classes were taken for samples or for another build; if they are main code, build them",
            source.path);
      }
    }
  }

  private static String folderOf(Source source) {
    return source.module + source.sourceFolder();
  }

  /**
   * A module may keep its packages in a folder of any name, such as {@code app} or {@code source}.
   * A parent of other modules has at most some scripts there.
   */
  private boolean isOnlyCodeOfItsModule(Source source) {
    String folder = source.sourceFolder();
    if (FOR_THE_JVM.matcher(folder).matches()) {
      return true;
    }
    return (project.layout.hasBuildFile(source.module) || isNamedByBuild(source.module))
        && !project.layout.holdsBuilds(source.module)
        && ProjectLayout.parentOf(folder).isEmpty()
        && !folder.equals(source.directory)
        && !Words.saySamples(folder);
  }

  /** Whether it is for a target of Kotlin Multiplatform that has classes, such as "desktop". */
  private boolean isOfBuiltTarget(Source source) {
    Matcher target = KOTLIN_TARGET.matcher(source.sourceFolder());
    return target.matches()
        && project.account.stream()
            .anyMatch(
                entry ->
                    entry
                        .folder()
                        .path()
                        .equals(
                            source.module + "build/classes/kotlin/" + target.group(1) + "/main/"));
  }

  /** A parent of modules may keep the Groovy of its pipeline in a plain {@code src}. */
  private boolean isScriptOfParent(Source source) {
    return source.path.endsWith(".groovy")
        && !source.isInSet()
        && project.layout.holdsBuilds(source.module);
  }

  /**
   * Scala keeps the code for other platforms beside the module {@code jvm}. Kotlin compiles shared
   * code to a library without classes if the target is not the JVM.
   */
  private boolean isOnlyForOtherPlatforms(Source source) {
    if (source.path.endsWith(".scala")
        && ProjectLayout.lastName(source.module).matches("js|native")) {
      return project.layout.isModule(ProjectLayout.parentOf(source.module) + "jvm/");
    }
    return source.sourceFolder().startsWith("src/commonMain/")
        && project.folder.namesUnder(source.module + "build/classes/kotlin/").stream()
            .anyMatch(name -> KOTLIN_LIBRARY.matcher(name).find());
  }

  /**
   * A module is a sample if it lies in a folder such as {@code examples}, and no build file above
   * that folder names it. A module of the build may be called {@code templates} too.
   */
  private boolean isSample(String module) {
    return ProjectLayout.upFrom(module).stream()
        .anyMatch(
            folder -> Words.saySamples(ProjectLayout.lastName(folder)) && isOutsideBuild(folder));
  }

  /** False also if there is no build above the folder, since it is then a project of its own. */
  private boolean isOutsideBuild(String folder) {
    return ProjectLayout.upFrom(ProjectLayout.parentOf(folder)).stream()
            .anyMatch(project.layout::hasBuildFile)
        && !isNamedByBuild(folder);
  }

  /** Whether the text of a build file higher up mentions a folder, as it would a module. */
  private boolean isNamedByBuild(String folder) {
    return !folder.isEmpty() && named.computeIfAbsent(folder, this::searchBuildFiles);
  }

  private boolean searchBuildFiles(String folder) {
    for (String above : ProjectLayout.upFrom(ProjectLayout.parentOf(folder))) {
      // Maven writes <module>a/b</module>, Gradle ':a:b', and sbt file("a/b") or val b = project.
      String path = Pattern.quote(ProjectLayout.withoutSlash(folder.substring(above.length())));
      Pattern asModule = Pattern.compile("[>\"' ](\\./|/)?" + path + "([<\"'/]| *=)");
      for (String file : ProjectLayout.BUILD_FILES) {
        Path build = project.folder.path().resolve(above + file);
        if (Files.isRegularFile(build) && mayMatch(asModule, build)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mayMatch(Pattern pattern, Path build) {
    try {
      return pattern.matcher(Files.readString(build, ISO_8859_1).replace(':', '/')).find();
    } catch (IOException unreadable) {
      return true;
    }
  }
}

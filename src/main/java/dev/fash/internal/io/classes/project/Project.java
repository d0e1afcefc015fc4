package dev.fash.internal.io.classes.project;

import com.google.common.base.Joiner;
import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.classes.files.Folder;
import dev.fash.internal.io.classes.project.ProjectAccount.Entry;
import dev.fash.internal.io.classes.project.ProjectAccount.Role;
import dev.fash.internal.io.classes.project.ProjectLayout.Area;
import dev.fash.internal.io.classes.project.ProjectLayout.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A folder with sources and with what a build has made of them. It counts as a project if it has a
 * build file, or standard class folders such as {@code target/classes}, or if it is a folder of
 * such projects. Build files are not interpreted.
 *
 * <p>This class decides whether a folder is a project, and hands out the folders of classes to
 * read. {@link ClassFolder} finds where the classes are, {@link ProjectAccount} says which of them
 * to read, and {@link ProjectReport} tells the user about the rest.
 */
public final class Project {
  /** How far below its module a class folder lies at most: build/classes/kotlin/jvm/main. */
  private static final int DEEPEST_PART = 5;

  final Folder folder;
  final ProjectLayout layout;
  final Sources sources;
  final List<Entry> account;

  /** The folder in the module that the caller has named, or the empty string for all. */
  final String part;

  private Project(Folder folder, ProjectLayout layout, List<ClassFolder> classes, String part) {
    this.folder = folder;
    this.layout = layout;
    this.part = part;
    layout.addModules(
        classes.stream().map(ClassFolder::standardModule).filter(Objects::nonNull).toList());
    sources = new Sources(folder, layout);
    account = ProjectAccount.of(folder.path(), classes, layout, sources);
  }

  /** Null if the folder is no project and no part of one, but just has classes or jars. */
  public static @Nullable Project of(Folder named) throws IOException {
    Project around = around(named);
    if (around != null) {
      return around;
    }
    ProjectLayout layout = new ProjectLayout(named.names());
    if (!layout.hasBuildFiles()
        && named.names().stream()
            .noneMatch(name -> name.contains("target/") || name.contains("build/classes/"))) {
      return null;
    }
    Project project = new Project(named, layout, ClassFolder.allIn(named), "");
    return project.isLaidOut() ? project : null;
  }

  /**
   * Whether the folder really is laid out as a project. Names alone can mislead: a package can be
   * called "target" too, and a plain folder of classes can have a pom.xml in it.
   */
  private boolean isLaidOut() {
    if (layout.hasBuildFile("")
        || account.stream().anyMatch(entry -> isStandard(entry) && isInBuild(entry.module()))) {
      return true;
    } else if (account.stream().anyMatch(this::isStandard)) {
      return account.stream().allMatch(entry -> placeOf(entry).area() != Area.OTHER);
    }
    return account.stream().noneMatch(entry -> entry.folder().path().isEmpty())
        && sources.all.stream().anyMatch(source -> isInBuild(source.module));
  }

  private boolean isInBuild(String module) {
    return ProjectLayout.upFrom(module).stream().anyMatch(layout::hasBuildFile);
  }

  /** A folder such as {@code target} or {@code build/classes} is seen as a part of its module. */
  private static @Nullable Project around(Folder named) throws IOException {
    Path whole = named.path().toAbsolutePath().normalize();
    int count = whole.getNameCount();
    for (int depth = 1; depth <= Math.min(DEEPEST_PART, count); depth++) {
      String part = Joiner.on('/').join(whole.subpath(count - depth, count)) + "/";
      Path module = named.path().resolve("../".repeat(depth)).normalize();
      if (part.matches("(target|build)/.*")) {
        Set<String> names = new TreeSet<>(ProjectLayout.BUILD_FILES);
        names.removeIf(file -> !Files.exists(module.resolve(file)));
        if (!names.isEmpty()) {
          named.names().forEach(name -> names.add(part + name));
          return ofPart(module, names, part);
        }
      }
    }
    return null;
  }

  /** Null if the part has no class folders of the module, as {@code target/lib} has none. */
  private static @Nullable Project ofPart(Path module, Set<String> names, String part)
      throws IOException {
    List<ClassFolder> classes = ClassFolder.allIn(new Folder(module, List.copyOf(names)));
    if (classes.isEmpty() || !classes.stream().allMatch(each -> each.path().startsWith(part))) {
      return null;
    }
    for (String folder : SourceFiles.FOLDERS) {
      Folder.of(module.resolve(folder)).names().forEach(name -> names.add(folder + "/" + name));
    }
    Folder folder = new Folder(module, List.copyOf(names));
    Project project = new Project(folder, new ProjectLayout(folder.names()), classes, part);
    boolean isOutput = project.layout.placeOf(part).area() == Area.OUTPUT;
    return isOutput && (project.isWhole() || project.account.stream().anyMatch(project::isStandard))
        ? project
        : null;
  }

  /**
   * Whether the caller has named the whole project, or its whole {@code target} or {@code build},
   * and not a folder further down.
   */
  boolean isWhole() {
    return part.indexOf('/') == part.length() - 1;
  }

  /** Whether the caller has named one class folder, and so needs no word of what was read. */
  boolean isOneFolder() {
    return !isWhole() && account.stream().anyMatch(entry -> entry.folder().path().equals(part));
  }

  private Place placeOf(Entry entry) {
    return layout.placeOf(entry.folder().path());
  }

  private boolean isStandard(Entry entry) {
    return ProjectAccount.isStandard(entry.folder(), placeOf(entry));
  }

  boolean isRead(Entry entry, boolean withTests) {
    return entry.role() == Role.MAIN || (withTests && entry.role() == Role.TESTS) || isOneFolder();
  }

  /**
   * The class folders to read. Refuses a project that has neither those nor jars in their place.
   */
  public List<Root> roots(boolean withTests) throws IOException {
    List<Root> roots =
        account.stream().filter(entry -> isRead(entry, withTests)).map(this::rootOf).toList();
    if (roots.isEmpty()
        && (jars().container().names().isEmpty()
            || sources.all.stream().anyMatch(this::needsStandardFolder))) {
      throw new IOException(
          "it is a directory with no class files of main code; build the project first, or name the folder of its classes");
    }
    return roots;
  }

  private boolean needsStandardFolder(Source source) {
    return (layout.hasStandardBuild("") || layout.hasStandardBuild(source.module))
        && source.isInSet()
        && sources.isMain(source);
  }

  private Root rootOf(Entry entry) {
    String path = entry.folder().path();
    List<String> files = new ArrayList<>(entry.folder().files());
    if (isStandard(entry)) {
      for (String name : folder.namesUnder(path)) {
        if (Container.isArchive(name)) {
          files.add(name.substring(path.length()));
        }
      }
      Collections.sort(files);
    }
    String set = entry.set().isEmpty() ? "" : " (" + entry.set() + ")";
    return new Root(
        new Folder(folder.path().resolve(path), files),
        nameOf(entry.module()) + set,
        absolute(entry.module()) + set,
        SourceFiles.of(folder, entry.module(), entry.role() == Role.TESTS));
  }

  /**
   * The jars that may have code of the project. Maven, Gradle and sbt compile all of it to their
   * standard folders, so there are such jars only in a project that has no standard folder.
   */
  public Root jars() {
    List<String> jars = List.of();
    if (account.stream().noneMatch(this::isStandard)) {
      jars = jarsIn(Area.OTHER);
      if (account.stream().noneMatch(entry -> entry.role() == Role.MAIN)) {
        jars = jarsIn(Area.OTHER, Area.OUTPUT);
      }
    }
    return new Root(
        new Folder(folder.path(), jars), nameOf(""), absolute("").toString(), SourceFiles.NONE);
  }

  List<String> jarsIn(Area... areas) {
    return folder.names().stream()
        .filter(Container::isJar)
        .filter(name -> List.of(areas).contains(layout.placeOf(Container.folderOf(name)).area()))
        .toList();
  }

  /** What the graph calls a module: its path, or for the top the name of the project's folder. */
  String nameOf(String module) {
    return module.isEmpty()
        ? String.valueOf(absolute("").getFileName())
        : ProjectLayout.withoutSlash(module);
  }

  Path absolute(String path) {
    return folder.path().resolve(path).toAbsolutePath().normalize();
  }
}

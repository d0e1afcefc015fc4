package dev.fash.internal.io.classes.project;

import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.classes.project.ProjectAccount.Entry;
import dev.fash.internal.io.classes.project.ProjectAccount.Role;
import dev.fash.internal.io.classes.project.ProjectLayout.Area;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.text.Phrases;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Tells the user which class folders of a project were read, and gives a notice or a doubt for the
 * others. Jars outside the class folders and the build's output get a notice too. If the input is a
 * whole project, {@link MissingClasses} then checks that every main source has a class.
 *
 * <p>All this waits until all inputs are read, since another input may have what the project lacks.
 */
public final class ProjectReport {
  private static final int MOST_LISTED = 50;

  private final Project project;
  private final Diagnostics diagnostics;
  private final LeftOut leftOut;

  /** The classes that other inputs have. */
  private final Set<String> readElsewhere = new HashSet<>();

  /** The folders and archives of all inputs. */
  private final Set<Path> pathsRead = new HashSet<>();

  public ProjectReport(Project project, Diagnostics diagnostics, LeftOut leftOut) {
    this.project = project;
    this.diagnostics = diagnostics;
    this.leftOut = leftOut;
  }

  /**
   * Gives the notices and raises the doubts.
   *
   * @param own the roots that were read of this project
   * @param origins those of the classes of all inputs
   */
  public void tell(boolean withTests, List<Root> own, List<Origin> origins) {
    if (project.isOneFolder()) {
      return;
    }
    MissingClasses missing = new MissingClasses(project);
    IdentityHashMap<Root, List<Origin>> byRoot = new IdentityHashMap<>();
    for (Origin origin : origins) {
      byRoot.computeIfAbsent(origin.root(), root -> new ArrayList<>()).add(origin);
    }
    Set<Root> ownRoots = Collections.newSetFromMap(new IdentityHashMap<>());
    ownRoots.addAll(own);
    byRoot.forEach((root, classes) -> note(root, ownRoots.contains(root), classes, missing));

    tellOfClassFolders(withTests);
    if (project.jars().container().names().isEmpty()) {
      for (String jar : project.jarsIn(Area.OTHER, Area.SOURCE_SET)) {
        boolean isTestData = Words.sayTests(project.layout.placeOf(Container.folderOf(jar)).rest());
        if (!isTestData && !pathsRead.contains(project.absolute(jar))) {
          diagnostics.notice(0, "jars outside the class folders were not read", jar);
        }
      }
    }
    if (project.isWhole()) {
      missing.report(leftOut, diagnostics);
    }
  }

  private void note(Root root, boolean isOwn, List<Origin> classes, MissingClasses missing) {
    pathsRead.add(root.container().path().toAbsolutePath().normalize());
    Path top = project.absolute("");
    // A jar or a plain folder has no module, so its classes may come from any of this project.
    Path module =
        root.sources().equals(SourceFiles.NONE)
            ? top
            : root.sources().module.toAbsolutePath().normalize();
    String path = top.equals(module) || !module.startsWith(top) ? "" : top.relativize(module) + "/";
    boolean isOfProject = module.startsWith(top);
    for (Origin origin : classes) {
      if (!isOwn) {
        readElsewhere.add(ClassFolder.topLevelOf(origin.name()));
      }
      if (isOfProject) {
        missing.add(origin, path.replace(File.separatorChar, '/'));
      }
    }
  }

  private void tellOfClassFolders(boolean withTests) {
    List<Entry> read = new ArrayList<>();
    List<Entry> others = new ArrayList<>();
    for (Entry entry : project.account) {
      if (project.isRead(entry, withTests)) {
        read.add(entry);
      } else if (entry.folder().files().stream().anyMatch(this::isUnread)) {
        others.add(entry);
      }
    }
    if (!read.isEmpty()) {
      diagnostics.notice(0, "the project's classes were read from " + listed(read));
    }
    List<Entry> tests = others.stream().filter(entry -> entry.role() == Role.TESTS).toList();
    if (!tests.isEmpty()) {
      diagnostics.notice(
          0,
          Message.of("test classes are read only with %s, so these were left out", Remedy.TESTS),
          listed(tests));
    }
    others.forEach(this::tellOfUnread);
  }

  private boolean isUnread(String classFile) {
    return !readElsewhere.contains(ClassFolder.classOf(classFile));
  }

  private void tellOfUnread(Entry entry) {
    String path = shown(entry);
    if (entry.role() == Role.COPY) {
      diagnostics.notice(0, "copies of classes were not read", path);
    } else if (entry.role() == Role.TOOLS) {
      diagnostics.notice(0, "the build's tools, by-products and test data were not read", path);
    } else if (entry.role() == Role.UNKNOWN) {
      leftOut.doubt(
          "classes that are neither main nor test classes were not read",
          path,
          project.nameOf(entry.module()),
          entry.folder().classes().stream().filter(name -> !readElsewhere.contains(name)).toList(),
          "delete them if they are stale, and otherwise give them as an input too");
    }
  }

  /** A class that lies loose in a module is named itself, since the module is no input to give. */
  private String shown(Entry entry) {
    ClassFolder folder = entry.folder();
    return entry.role() != Role.MAIN && project.layout.isModule(folder.path())
        ? folder.path() + folder.files().get(0)
        : folder.path().isEmpty() ? "." : ProjectLayout.withoutSlash(folder.path());
  }

  private String listed(List<Entry> entries) {
    List<String> folders = entries.stream().map(this::shown).distinct().toList();
    return String.join(", ", Phrases.firstOf(folders, MOST_LISTED, name -> name));
  }
}

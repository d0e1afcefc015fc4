package dev.fash.internal.io.classes;

import com.google.common.base.Ascii;
import dev.fash.internal.io.bytecode.ClassScanner;
import dev.fash.internal.io.bytecode.ScannedClass;
import dev.fash.internal.io.classes.files.Archive;
import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.classes.files.OverLimit;
import dev.fash.internal.io.classes.files.Scratch;
import dev.fash.internal.io.classes.project.LeftOut;
import dev.fash.internal.io.classes.project.OwnPackages;
import dev.fash.internal.io.classes.project.Root;
import dev.fash.internal.io.classes.project.SourceFiles;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.model.Selection;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.text.IoFailures;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Scans the classes of one input, such as a jar, a folder or a project, and adds them to the {@link
 * Codebase}. An input can have further archives inside it, as a Spring Boot jar has in {@code
 * BOOT-INF/lib}. Some of those are the user's own modules and should be read, while others are
 * third-party libraries and should not.
 *
 * <p>An inner archive may be a library if it lies beside classes or in a folder such as {@code
 * lib}, or is a zip file. Such an archive waits until the other classes have been scanned, since
 * their packages show what the user's own code is called (see {@link OwnPackages}). It is then read
 * if it has a class under the same top package, or one that the caller has asked for. If the input
 * has no other classes and the caller has selected none, all these archives are read.
 *
 * <p>An archive that is left out gets a notice. It gets a warning instead, which is called a
 * <em>doubt</em>, if there are signs that it is the user's after all.
 */
final class InputScanner {
  private static final Pattern APPLICATION = Pattern.compile("(BOOT|WEB)-INF/");
  private static final String LAUNCHER = "org/springframework/boot/loader/";
  private static final Pattern LIBRARY = Pattern.compile("(^|/)libs?(-provided)?/");

  /** Quarkus puts the code that it generates into a folder {@code quarkus} beside this jar. */
  private static final String QUARKUS_RUNNER = "quarkus-run.jar";

  /** These fetch the build tool, and lie in many projects and templates of projects. */
  private static final Set<String> WRAPPERS = Set.of("gradle-wrapper.jar", "maven-wrapper.jar");

  /** What stands before the package in the path of a class. */
  private static final Pattern CLASS_FOLDER =
      Pattern.compile("^((BOOT-INF/|WEB-INF/)?classes/)?(META-INF/versions/\\d++/)?");

  /** The name of a file that a repository gave: it has a version, and that is no snapshot. */
  private static final Pattern RELEASED = Pattern.compile("(?!.*SNAPSHOT).*[-_]v?\\d.*");

  private final Codebase codebase;
  private final Diagnostics diagnostics;
  private final @Nullable Selection only;
  private final LeftOut leftOut;
  private final WorkerPool workers;
  private final Scratch scratch;

  /** The names of the classes of this input. */
  private final Set<String> names = ConcurrentHashMap.newKeySet();

  /** Archives beside classes. Whether they are read depends on those, so they wait. */
  private final Deque<Root> libraries = new ArrayDeque<>();

  InputScanner(
      Codebase codebase,
      Diagnostics diagnostics,
      ReadSettings settings,
      WorkerPool workers,
      Scratch scratch) {
    this.codebase = codebase;
    this.diagnostics = diagnostics;
    only = settings.only();
    leftOut = new LeftOut(diagnostics, settings);
    this.workers = workers;
    this.scratch = scratch;
  }

  /**
   * Returns whether there was any class.
   *
   * @param jars those that lie in a project beside its roots, if the input is a project
   */
  boolean scan(List<Root> roots, @Nullable Root jars) throws IOException {
    for (Root root : roots) {
      scan(root);
    }
    if (jars != null) {
      scanArchivesIn(jars, !roots.isEmpty());
    }
    OwnPackages own = libraries.isEmpty() ? new OwnPackages(List.of()) : new OwnPackages(names);
    // With nothing but libraries, as in a distribution, those are what the user has asked about.
    boolean all = names.isEmpty() && only == null;
    List<Root> others = new ArrayList<>();
    while (!libraries.isEmpty()) {
      Root library = libraries.remove();
      List<String> classes = classesOf(library);
      if (all
          || classes.isEmpty()
          || classes.stream()
              .anyMatch(
                  name ->
                      own.sharesTopPackage(name) || leftOut.isAskedFor(name, library.module()))) {
        scan(library);
        if (!classes.isEmpty()) {
          diagnostics.notice(0, "a jar inside it was read too", pathOf(library));
        }
      } else {
        others.add(library);
      }
    }
    for (Root library : others) {
      if (classesOf(library).stream().anyMatch(own::sharesOrganisation)
          || !RELEASED.matcher(library.module()).matches()
          || mayReferTo(own, library.container())) {
        leftOut.doubt(
            "a jar inside it was not read, but may be yours",
            pathOf(library),
            library.module(),
            classesOf(library),
            LeftOut.GIVE_IT);
      } else {
        diagnostics.notice(
            0, "a jar inside it was taken for a library and not read", pathOf(library));
      }
    }
    return !names.isEmpty();
  }

  /** The internal names of its classes, as their paths suggest them. */
  private static List<String> classesOf(Root library) {
    return library.container().names().stream()
        .filter(Container::isClass)
        .map(
            path ->
                CLASS_FOLDER
                    .matcher(path.substring(0, path.length() - ".class".length()))
                    .replaceFirst(""))
        .toList();
  }

  private static String pathOf(Root archive) {
    return archive.container().describe("").replaceFirst("!/$", "");
  }

  /** Calls itself for an archive of archives, which {@link Limits#ARCHIVE_NESTING} bounds. */
  private void scan(Root root) throws IOException {
    Container container = root.container();
    boolean launched =
        container.names().stream().anyMatch(name -> APPLICATION.matcher(name).lookingAt());
    Predicate<String> isLauncher = name -> launched && name.startsWith(LAUNCHER);
    Predicate<String> isOwn = name -> Container.isClass(name) && !isLauncher.test(name);
    if (container.names().stream().anyMatch(isLauncher.and(Container::isClass))) {
      diagnostics.notice(0, "the classes of Spring Boot's launcher were not read");
    }
    new ClassFileFeed(container, diagnostics)
        .forEach(
            isOwn,
            workers,
            (path, bytes) -> {
              ScannedClass scanned = ClassScanner.scan(bytes, codebase.types);
              if (scanned == null) {
                throw diagnostics.error(
                    0,
                    "the class file %s cannot be parsed; it is damaged, or from a newer Java whose format has changed",
                    container.describe(path));
              }
              names.add(scanned.name());
              codebase.add(scanned, root, path, diagnostics);
            });
    scanArchivesIn(root, container.names().stream().anyMatch(isOwn));
  }

  /**
   * A zip file is held to be a library wherever it lies, since it may be any download or backup.
   */
  private void scanArchivesIn(Root root, boolean areBesideClasses) throws IOException {
    Container container = root.container();
    List<String> generated =
        container.names().stream()
            .filter(name -> name.endsWith(QUARKUS_RUNNER))
            .map(name -> Container.folderOf(name) + "quarkus/")
            .toList();
    try (Container.Cursor entries = container.open(Container::isArchive)) {
      for (Container.Entry entry = entries.next(); entry != null; entry = entries.next()) {
        String name = entry.name();
        boolean isLibrary =
            areBesideClasses
                || LIBRARY.matcher(name).find()
                || Ascii.toLowerCase(name).endsWith(".zip");
        if (generated.contains(Container.folderOf(name))
            || WRAPPERS.contains(Container.fileName(name))) {
          entry.bytes().close();
          diagnostics.notice(
              0, "a jar that the build's tools have made was not read", container.describe(name));
          continue;
        }
        Root inner = open(root, entry, isLibrary);
        if (inner != null && isLibrary) {
          libraries.add(inner);
        } else if (inner != null) {
          scan(inner);
        }
      }
    }
  }

  /** Null for a file of another format, and for a library that is damaged, as a fixture may be. */
  private @Nullable Root open(Root outer, Container.Entry entry, boolean isLibrary)
      throws IOException {
    String name = entry.name();
    String path = outer.container().describe(name);
    try (InputStream bytes = new BufferedInputStream(entry.bytes())) {
      if (!Container.isJar(name) && !startsAsZip(bytes)) {
        diagnostics.notice(0, "a file inside it is no zip archive and was not read", path);
        return null;
      }
      Archive archive =
          outer.container().asArchive(new Container.Entry(name, entry.size(), bytes), scratch);
      // The code of an Android library is always in a jar of this name.
      String module = name.equals("classes.jar") ? outer.module() : Container.fileName(name);
      return new Root(archive, module, outer.place() + "/" + name, SourceFiles.NONE);
    } catch (ZipException | EOFException e) {
      if (!isLibrary) {
        throw diagnostics.error(0, "%s is no jar, or is damaged: %s", path, IoFailures.reason(e));
      }
      leftOut.doubt(
          "a jar inside it is damaged and was not read", path, "", List.of(), LeftOut.GIVE_IT);
      return null;
    }
  }

  private static boolean startsAsZip(InputStream bytes) throws IOException {
    bytes.mark(2);
    boolean isZip = bytes.read() == 'P' && bytes.read() == 'K';
    bytes.reset();
    return isZip;
  }

  /** Only a jar that uses the application can be on a cycle with it, and no library does. */
  private boolean mayReferTo(OwnPackages own, Container library) throws IOException {
    AtomicBoolean refers = new AtomicBoolean();
    try {
      if (leftOut.mayDoubtOthers()) {
        new ClassFileFeed(library, diagnostics)
            .forEach(
                Container::isClass,
                workers,
                (path, bytes) -> refers.compareAndSet(false, own.areNamedIn(bytes)));
      }
      return refers.get();
    } catch (OverLimit | InputException unreadable) {
      // It is not to be read anyway, so that is a reason for a doubt and not for a refusal.
      return true;
    }
  }
}

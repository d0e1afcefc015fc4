package dev.fash.internal.io.classes.project;

import dev.fash.internal.io.classes.project.ProjectLayout.Area;
import dev.fash.internal.io.classes.project.ProjectLayout.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Decides for every folder of class files in a project what it holds, which is its {@link Role}.
 * The resulting list is the <em>account</em>. It has every such folder, so none is left out without
 * the user being told. Main code is read, and tests are read if the caller asks. A copy of other
 * classes, or a folder that belongs to the build's tools, is left out with a notice. An unknown
 * folder is left out with a warning, which is called a <em>doubt</em>.
 *
 * <p>The roles are given in three rounds. Each round leaves to the next the folders that it cannot
 * judge.
 *
 * <ol>
 *   <li>The first round goes by a folder's path. That is enough for the standard folders of main
 *       code and tests, such as {@code target/classes} and {@code build/classes/java/intTest}. It
 *       is also enough for the build's tools and for test data, such as {@code buildSrc}, hidden
 *       folders and {@code src/it}.
 *   <li>The second round compares a folder's classes with the project's source files. A folder is
 *       main code if it has the class of a main source that no earlier folder has. It is also main
 *       code if it is a variant of the main code with sources of its own, as a flavor of an Android
 *       app is. This finds the classes of Android, Eclipse, IntelliJ and any other tool, without
 *       knowing where each puts them.
 *   <li>The third round takes the rest. Most of those folders are copies, tests or by-products of
 *       the build, and one that fits no case is unknown. {@link #enterRemainder} lists the cases.
 * </ol>
 */
final class ProjectAccount {
  enum Role {
    MAIN,
    TESTS,
    /** All its classes are in other folders too. */
    COPY,
    /** The build's own code, what it has unpacked or generated on the side, and test data. */
    TOOLS,
    /** It may be the user's own code, such as a source set that is neither main code nor tests. */
    UNKNOWN
  }

  /**
   * One line of the account. A folder with both main and test classes has two.
   *
   * @param set the name of its source set, or the empty string for main code
   */
  record Entry(ClassFolder folder, Role role, String module, String set) {}

  /** Gradle has a folder for each language, and in that a class folder for each source set. */
  private static final Pattern SOURCE_SET =
      Pattern.compile("build/classes/(java|kotlin|scala|groovy)/.+");

  private final Path project;
  private final ProjectLayout layout;
  private final Sources sources;
  private final List<Entry> entries = new ArrayList<>();

  /** The modules that have main classes in a standard folder. */
  private final Set<String> standardModules = new HashSet<>();

  private final Set<String> mainClasses = new HashSet<>();
  private final Set<String> testClasses = new HashSet<>();
  private final Set<Source> compiled = new HashSet<>();

  private ProjectAccount(Path project, ProjectLayout layout, Sources sources) {
    this.project = project;
    this.layout = layout;
    this.sources = sources;
  }

  /** Sorted by path. */
  static List<Entry> of(
      Path project, List<ClassFolder> folders, ProjectLayout layout, Sources sources) {
    ProjectAccount account = new ProjectAccount(project, layout, sources);
    List<ClassFolder> open = new ArrayList<>(folders);
    open.removeIf(account::enterByPlace);
    if (!open.isEmpty()) {
      account.entries.forEach(account::noteClasses);
      // A folder for tests may have copies of the main classes, so it must not be the first.
      open.sort(Comparator.comparing(folder -> Words.sayTests(account.placeOf(folder).rest())));
      open.removeIf(account::enterBySources);
      Predicate<String> mayBeOwn = account.sharesOrganisation();
      open.forEach(folder -> account.enterRemainder(folder, mayBeOwn));
    }
    account.entries.sort(Comparator.comparing(entry -> entry.folder().path()));
    return account.entries;
  }

  /** Whether Maven, Gradle or sbt compiles to such a folder unless it is told otherwise. */
  static boolean isStandard(ClassFolder folder, Place place) {
    String module = folder.standardModule();
    return place.area() == Area.OUTPUT
        && ((module != null && folder.path().equals(module + place.rest()))
            || SOURCE_SET.matcher(place.rest()).matches());
  }

  private Place placeOf(ClassFolder folder) {
    return layout.placeOf(folder.path());
  }

  /**
   * The first round. It enters the folder if its place shows its role, and returns whether it did.
   */
  private boolean enterByPlace(ClassFolder folder) {
    Place place = placeOf(folder);
    String set = setOf(folder);
    Role role;
    if (place.area() == Area.TOOLS || place.area() == Area.SOURCE_SET) {
      role = Role.TOOLS;
    } else if (!isStandard(folder, place)) {
      return false;
    } else if (Words.sayTests(place.rest())) {
      role = Role.TESTS;
    } else if (set.equals("aot")) {
      role = Role.TOOLS; // Spring generates these from the main classes, for a native image.
    } else if (set.matches("classes|java\\d+") || Words.sayMain(set)) {
      role = Role.MAIN; // A name such as java11 is for a multi-release jar.
      standardModules.add(place.module());
    } else {
      return false;
    }
    return entries.add(new Entry(folder, role, place.module(), role == Role.MAIN ? "" : set));
  }

  private static String setOf(ClassFolder folder) {
    return ProjectLayout.lastName(folder.path()).replace("-classes", "");
  }

  private void noteClasses(Entry entry) {
    if (entry.role() == Role.TESTS) {
      testClasses.addAll(entry.folder().classes());
    } else if (entry.role() == Role.MAIN) {
      for (String name : entry.folder().classes()) {
        mainClasses.add(name);
        compiled.addAll(sources.of(name, entry.module()));
      }
    }
  }

  private void enter(ClassFolder folder, Role role, String module) {
    String set = role == Role.MAIN ? "" : role == Role.TESTS ? "test" : setOf(folder);
    Entry entry = new Entry(folder, role, module, set);
    entries.add(entry);
    noteClasses(entry);
  }

  /** The sources of a class. A folder's classes come from its own module, or from those in that. */
  private List<Source> sourcesOf(String name, Place place) {
    return sources.of(name, place.module()).stream()
        .filter(source -> source.module.startsWith(place.module()))
        .toList();
  }

  /**
   * The second round. It enters the folder as main code if it has classes of main sources that the
   * folders so far lack, and returns whether it did.
   */
  private boolean enterBySources(ClassFolder folder) {
    Place place = placeOf(folder);
    // A variant, as for a flavor of Android, repeats main classes. It differs by a source that no
    // other folder has compiled, or by a class for which there are several sources to choose from.
    boolean mayBeVariant =
        !Words.sayTests(place.rest())
            && (place.area() == Area.OUTPUT || !standardModules.contains(place.module()));
    List<Source> main = new ArrayList<>();
    boolean addsToMain = false;
    boolean addsToVariant = false;
    for (String name : folder.classes()) {
      List<Source> own =
          sourcesOf(name, place).stream().filter(source -> !source.isTest()).toList();
      for (Source source : own) {
        boolean isMain = sources.isMain(source);
        if (isMain) {
          main.add(source);
        }
        addsToMain |= isMain && !compiled.contains(source);
        addsToVariant |= !compiled.contains(source) || own.size() > 1;
      }
    }
    if (!addsToMain && !(mayBeVariant && addsToVariant && !main.isEmpty())) {
      return false;
    }
    // IntelliJ keeps the classes of all modules at the top, so the sources name the module.
    Set<String> modules = main.stream().map(source -> source.module).collect(Collectors.toSet());
    enterMain(folder, modules.size() == 1 ? main.get(0).module : place.module());
    return true;
  }

  /** Eclipse compiles main code and tests into one folder, so the tests are set apart. */
  private void enterMain(ClassFolder folder, String module) {
    Set<String> tests = new HashSet<>(folder.classes());
    tests.removeIf(name -> !areTests(sourcesOf(name, placeOf(folder))));
    enter(folder.only(name -> !tests.contains(name)), Role.MAIN, module);
    if (!tests.isEmpty()) {
      enter(folder.only(tests::contains), Role.TESTS, module);
    }
  }

  private static boolean areTests(List<Source> found) {
    return !found.isEmpty() && found.stream().allMatch(Source::isTest);
  }

  /**
   * The third round. The first of these cases that fits gives the folder its role:
   *
   * <ol>
   *   <li>Another source set of Gradle, such as {@code build/classes/java/jmh}, is unknown.
   *   <li>A folder without any new class is a copy, such as an unpacked war. If it is {@linkplain
   *       #isOtherBuildOfMain another build} of main classes, it is main code instead.
   *   <li>A folder whose new classes all come from test sources is tests.
   *   <li>A folder in {@code target} or {@code build} that no source matches is a by-product, such
   *       as an unpacked library, unless it may be the only place of the user's own classes.
   *   <li>A folder that is named as tests, such as {@code out/test}, is tests.
   *   <li>Any other folder is main code if the project has no standard folder, or if it holds code
   *       that was generated for a module without one. Otherwise it is unknown.
   * </ol>
   */
  private void enterRemainder(ClassFolder folder, Predicate<String> mayBeOwn) {
    Place place = placeOf(folder);
    if (isStandard(folder, place)) {
      // This is a source set of its own, even if the main code has classes of the same names.
      enter(folder, Role.UNKNOWN, place.module());
      return;
    }
    List<String> fresh =
        folder.classes().stream()
            .filter(name -> !mainClasses.contains(name) && !testClasses.contains(name))
            .toList();
    List<Source> written = fresh.stream().flatMap(name -> sourcesOf(name, place).stream()).toList();
    boolean isBesideStandard = standardModules.contains(place.module());
    if (fresh.isEmpty() && !Words.sayTests(place.rest()) && isOtherBuildOfMain(folder)) {
      enterMain(folder, place.module());
    } else if (fresh.isEmpty()) {
      enter(folder, Role.COPY, place.module());
    } else if (areTests(written)) {
      enter(folder.only(name -> !mainClasses.contains(name)), Role.TESTS, written.get(0).module);
    } else if (place.area() == Area.OUTPUT
        && written.isEmpty()
        && (isBesideStandard || fresh.stream().noneMatch(mayBeOwn))) {
      enter(folder, Role.TOOLS, place.module());
    } else if (Words.sayTests(place.rest())
        && (written.isEmpty() || written.stream().anyMatch(ProjectAccount::mayBeTest))) {
      enter(folder, Role.TESTS, place.module());
    } else if (standardModules.isEmpty() || (!isBesideStandard && isGenerated(place, written))) {
      // Nothing says where this build keeps its classes, so all that may be main code is read.
      enterMain(folder, place.module());
    } else {
      enter(folder, Role.UNKNOWN, place.module());
    }
  }

  /**
   * Ant projects keep tests in {@code test/src}, but a module such as {@code test-runner} is main
   * code.
   */
  private static boolean mayBeTest(Source source) {
    return source.isTest() || ProjectLayout.lastName(source.module).matches("tests?|it");
  }

  /**
   * Whether a folder has other bytes for a main class than the folder that was chosen for it, as
   * Android's debug and release builds may have. Either can be the stale one, so both are read. A
   * standard folder is the build's own, and needs no second opinion.
   */
  private boolean isOtherBuildOfMain(ClassFolder folder) {
    Set<String> files = Set.copyOf(folder.files());
    return entries.stream()
        .filter(
            entry ->
                entry.role() == Role.MAIN && !isStandard(entry.folder(), placeOf(entry.folder())))
        .map(Entry::folder)
        .anyMatch(
            main ->
                main.files().stream()
                    .anyMatch(
                        file ->
                            files.contains(file)
                                && differ(main.path() + file, folder.path() + file)));
  }

  private boolean differ(String file, String otherFile) {
    Path first = project.resolve(file);
    Path second = project.resolve(otherFile);
    try {
      return Files.isRegularFile(first)
          && Files.isRegularFile(second)
          && Files.mismatch(first, second) >= 0;
    } catch (IOException reportedWhenTheFolderIsRead) {
      return true;
    }
  }

  /** Tells the classes that may be the user's from those of libraries, by the main code so far. */
  private Predicate<String> sharesOrganisation() {
    return mainClasses.isEmpty() ? name -> true : new OwnPackages(mainClasses)::sharesOrganisation;
  }

  /** Android keeps the Java that is generated for a Kotlin module apart from the other classes. */
  private boolean isGenerated(Place place, List<Source> written) {
    return place.area() == Area.OUTPUT
        && written.isEmpty()
        && entries.stream()
            .anyMatch(entry -> entry.role() == Role.MAIN && entry.module().equals(place.module()));
  }
}

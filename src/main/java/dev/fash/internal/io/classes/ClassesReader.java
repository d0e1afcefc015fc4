package dev.fash.internal.io.classes;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.io.bytecode.AsmVersion;
import dev.fash.internal.io.classes.files.Archive;
import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.classes.files.Folder;
import dev.fash.internal.io.classes.files.OverLimit;
import dev.fash.internal.io.classes.files.Scratch;
import dev.fash.internal.io.classes.project.LeftOut;
import dev.fash.internal.io.classes.project.Project;
import dev.fash.internal.io.classes.project.ProjectReport;
import dev.fash.internal.io.classes.project.Root;
import dev.fash.internal.io.classes.project.SourceFiles;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.run.WorkerPool;
import dev.fash.internal.text.IoFailures;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads projects, folders and archives together, since a class in one may use a class in another.
 */
public final class ClassesReader {

  private final ReadSettings settings;
  private final boolean withTests;
  private final List<Input> inputs = new ArrayList<>();

  private Supplier<Map<String, ClassFacts>> facts = Map::of;

  private record Input(List<Root> roots, @Nullable Project project, Diagnostics diagnostics) {}

  public ClassesReader(ReadSettings settings) {
    this.settings = settings;
    withTests = settings.tests();
  }

  /** Only lists the files of an input. */
  public void add(Path path, Diagnostics diagnostics) throws IOException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw diagnostics.error(0, "classes are read only from the default file system");
    }
    Path real = path.toRealPath();
    if (!AsmVersion.isSupported()) {
      throw diagnostics.error(
          0,
          "reading classes needs ASM 9.0 or later, but the ASM on the class path is too old or"
              + " missing: add the dependency %s",
          AsmVersion.COORDINATES);
    }
    if (Files.isDirectory(real)) {
      addFolder(Folder.of(path), diagnostics);
    } else if (real.toString().endsWith(".class")) {
      Path folder = requireNonNull(real.getParent());
      add(new Folder(folder, List.of(String.valueOf(real.getFileName()))), folder, diagnostics);
    } else {
      try {
        add(Archive.of(real, ""), path, diagnostics);
      } catch (ZipException | EOFException e) {
        throw diagnostics.error(0, "the file is no jar, or is damaged: %s", IoFailures.reason(e));
      }
    }
  }

  private void addFolder(Folder folder, Diagnostics diagnostics) throws IOException {
    Project project = Project.of(folder);
    if (project != null) {
      inputs.add(new Input(project.roots(withTests), project, diagnostics));
    } else if (folder.names().stream()
        .noneMatch(name -> Container.isClass(name) || Container.isArchive(name))) {
      throw new IOException("it is a directory with no class files");
    } else {
      add(folder, folder.path(), diagnostics);
    }
  }

  private void add(Container container, Path path, Diagnostics diagnostics) {
    Path whole = path.toAbsolutePath().normalize();
    Root root =
        new Root(
            container, String.valueOf(whole.getFileName()), whole.toString(), SourceFiles.NONE);
    inputs.add(new Input(List.of(root), null, diagnostics));
  }

  /** One graph for each input, to carry its notices. The first has all classes and references. */
  public List<ParsedGraph> read() {
    List<ParsedGraph> graphs =
        inputs.stream()
            .map(input -> new ParsedGraph(Notation.CLASSES, settings, input.diagnostics()))
            .toList();
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), ClassFileFeed.MOST_THREADS);
    try (WorkerPool workers = new WorkerPool(threads, () -> {})) {
      Codebase codebase = scan(false, workers, Input::diagnostics);
      for (Input input : inputs) {
        if (input.project() != null) {
          LeftOut leftOut = new LeftOut(input.diagnostics(), settings);
          new ProjectReport(input.project(), input.diagnostics(), leftOut)
              .tell(withTests, input.roots(), codebase.origins);
        }
      }
      codebase.report();
      if (codebase.lacksUses()) {
        // The input is a part of the JDK. All that there is to tell of it has been told.
        codebase = scan(true, workers, input -> new Diagnostics(input.diagnostics().sourceName()));
      }
      Linker.fill(graphs.get(0), codebase, workers);
      Map<String, Codebase.Known> classes = codebase.classes;
      facts = Suppliers.memoize(() -> FactFinder.factsOf(classes));
    }
    return graphs;
  }

  /** By name, what has to be known to move each of the classes that were read. */
  public Supplier<Map<String, ClassFacts>> facts() {
    return facts;
  }

  private Codebase scan(
      boolean withJdk, WorkerPool workers, Function<Input, Diagnostics> diagnosticsOf) {
    Codebase codebase = new Codebase(withJdk);
    for (Input input : inputs) {
      Diagnostics diagnostics = diagnosticsOf.apply(input);
      try (Scratch scratch = new Scratch()) {
        if (!new InputScanner(codebase, diagnostics, settings, workers, scratch)
            .scan(input.roots(), input.project() == null ? null : input.project().jars())) {
          throw diagnostics.error(
              0, "it has no class files%s", settings.only() == null ? "" : " that are asked for");
        }
      } catch (OverLimit e) {
        throw diagnostics.error(0, e.reason);
      } catch (IOException e) {
        throw diagnostics.error(0, "the classes cannot be read: %s", IoFailures.reason(e));
      }
    }
    return codebase;
  }
}

package dev.fash.internal.io.classes;

import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.run.OptionalLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads jars and folders of classes together, since a class in one may use a class in another. */
public final class ClassesReader {
  private static final String ARCHUNIT = "com.tngtech.archunit:archunit:1.5.1";

  private final List<ClassFiles> inputs = new ArrayList<>();

  public void add(Path path, Diagnostics diagnostics) throws IOException {
    ClassFiles files = ClassFiles.of(path, diagnostics);
    try {
      OptionalLibrary.require("com.tngtech.archunit.core.importer.ClassFileImporter");
    } catch (ClassNotFoundException | LinkageError missing) {
      throw diagnostics.error(
          0,
          "reading classes needs ArchUnit: add the dependency %s (on the module path, also"
              + " require the module com.tngtech.archunit)",
          ARCHUNIT);
    }
    inputs.add(files);
  }

  /** One graph for each input, to carry its notices. The first has all classes and references. */
  public List<ParsedGraph> read(ReadSettings settings) {
    List<ParsedGraph> graphs =
        inputs.stream().map(input -> new ParsedGraph(settings, input.diagnostics())).toList();
    if (!graphs.isEmpty()) {
      fill(graphs.get(0));
    }
    return graphs;
  }

  private void fill(ParsedGraph parsed) {
    ClassReferences<Reference> references;
    try {
      references = ClassImport.read(inputs);
    } catch (IOException e) {
      throw parsed.diagnostics.error(
          0, "the classes cannot be read: %s", String.valueOf(e.getMessage()));
    }
    references.classes().forEach(name -> parsed.vertex(name, 0));
    for (ClassReferences.Link<Reference> link : references.links()) {
      parsed.addEdge(
          parsed.find(link.source()),
          parsed.find(link.target()),
          parsed.weights.of("", 0),
          link.edge(),
          0);
    }
  }
}

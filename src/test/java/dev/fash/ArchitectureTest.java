package dev.fash;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.fash.junit.GraphAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.AssertionFailedError;

class ArchitectureTest {
  /** A package may use only those in later rows. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("dev.fash.cli", "dev.fash.junit"),
          Set.of("dev.fash.io"),
          Set.of("dev.fash.report"),
          Set.of("dev.fash"),
          Set.of("dev.fash.internal.exact"),
          Set.of("dev.fash.internal.search"),
          Set.of("dev.fash.internal.fash"),
          Set.of("dev.fash.internal.graph"),
          Set.of("dev.fash.internal.text"));

  private static JavaClasses classes;

  @BeforeAll
  static void importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.fash");
  }

  @Test
  void importsPointDownTheLayers() {
    Graph<String, Dependency> packages = packageGraph();
    packages.vertexSet().forEach(ArchitectureTest::layerOf);
    List<String> upward = new ArrayList<>();
    for (Dependency use : packages.edgeSet()) {
      if (layerOf(packages.getEdgeSource(use)) >= layerOf(packages.getEdgeTarget(use))) {
        upward.add(use.getDescription());
      }
    }
    assertEquals(List.of(), upward);
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools.., dev.fash.internal.exact",
    "com.google.protobuf.., dev.fash.internal.exact",
    "picocli.., dev.fash.cli",
    "com.fasterxml.., dev.fash.cli",
    "org.opentest4j.., dev.fash.junit",
    "org.junit.., dev.fash.junit"
  })
  void anOptionalDependencyIsUsedByOnePackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(classes);
  }

  @Test
  void thePackagesHaveNoCycle() {
    GraphAssertions.assertAcyclic(packageGraph());
  }

  @Test
  void theGuardWouldNoticeAnUpwardImport() {
    Graph<String, Object> packages = new DirectedPseudograph<>(null, Object::new, false);
    Graphs.addGraph(packages, packageGraph());
    packages.addEdge("dev.fash.internal.graph", "dev.fash");
    String message =
        assertThrows(AssertionFailedError.class, () -> GraphAssertions.assertAcyclic(packages))
            .getMessage();
    assertTrue(message.contains("cut dev.fash.internal.graph -> dev.fash\n"), message);
  }

  /** One edge for each use of a class from another package. */
  private static Graph<String, Dependency> packageGraph() {
    Graph<String, Dependency> graph = new DirectedPseudograph<>(null, null, false);
    classes.forEach(type -> graph.addVertex(type.getPackageName()));
    for (JavaClass type : classes) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String target = use.getTargetClass().getBaseComponentType().getPackageName();
        if (graph.containsVertex(target) && !target.equals(type.getPackageName())) {
          graph.addEdge(type.getPackageName(), target, use);
        }
      }
    }
    return graph;
  }

  private static int layerOf(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionFailedError(name + " has no place in the layers"));
  }
}

package dev.fash.archunit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fash.junit.GraphAssertions;
import dev.fash.report.Baseline;
import dev.fash.report.CycleOptions;
import dev.fash.testing.Compiled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

class ClassGraphsTest {
  @TempDir Path folder;

  /**
   * ArchUnit's own dependencies are the oracle for which classes use which. They lack only the type
   * arguments of an array.
   */
  private static Set<String> assertAsArchUnit(JavaClasses classes, String... more) {
    Set<String> theirs = new TreeSet<>();
    for (JavaClass type : classes) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        if (classes.contain(use.getTargetClass().getName())
            && !topLevel(type).equals(topLevel(use.getTargetClass()))) {
          theirs.add(type.getName() + ">" + use.getTargetClass().getName());
        }
      }
    }
    Set<String> ours = new TreeSet<>();
    ClassGraphs.of(classes, name -> name)
        .edgeSet()
        .forEach(
            use -> ours.add(use.getOriginClass().getName() + ">" + use.getTargetClass().getName()));
    assertEquals(Set.of(), Sets.difference(theirs, ours));
    assertEquals(Set.of(more), Sets.difference(ours, theirs));
    return ours;
  }

  private static JavaClass topLevel(JavaClass type) {
    return type.getEnclosingClass().map(ClassGraphsTest::topLevel).orElse(type);
  }

  @Test
  void realClassesUseWhatArchUnitSays() {
    assertTrue(
        assertAsArchUnit(
                    new ClassFileImporter()
                        .importPackages("com.google.common.graph", "org.jgrapht.graph"))
                .size()
            > 200);
  }

  @Test
  void everyKindOfUseIsSeenButThoseThatTheManualExcepts() throws IOException {
    List<String> seen =
        List.of(
            "T[][] f;",
            "Class<? extends T>[] f;",
            "java.util.List<? super T> f;",
            "T m() { return null; }",
            "void m(java.util.Map<String, java.util.List<T[]>> p) {}",
            "void m() throws T {}",
            "<X extends T> void m() {}",
            "Object f = T.class;",
            "boolean m(Object o) { return o instanceof T; }",
            "void m() { try { hashCode(); } catch (T e) {} }",
            "Runnable f = T::new;",
            "Runnable f = () -> T.count++;",
            "@N(c = T.class) int f;",
            "void m(@N(n = @N.M(T.class)) int p) {}",
            "abstract class I implements Comparable<T> {}",
            "class I<X extends Comparable<T>> {}");
    List<String> unseen =
        List.of(
            "int f = T.CONSTANT;",
            "Object m(Object o) { return (T) o; }",
            "Object f = new T[1];",
            "void m() { T local = null; }");
    Map<String, String> sources =
        new HashMap<>(
            Map.of(
                "T",
                    "class T extends RuntimeException { static int count; static final int CONSTANT = 1; }",
                "N",
                    "@interface N { Class<?> c() default Object.class; M[] n() default {}; @interface M { Class<?> value(); } }"));
    List<String> all = Stream.concat(seen.stream(), unseen.stream()).toList();
    all.forEach(
        member ->
            sources.put(
                "U" + all.indexOf(member),
                "class U" + all.indexOf(member) + " { " + member + " }"));
    Set<String> uses =
        assertAsArchUnit(
            new ClassFileImporter().importPath(Compiled.classes(folder, sources)), "U1>T");
    assertEquals(
        seen,
        all.stream()
            .filter(
                member ->
                    uses.stream()
                        .anyMatch(use -> use.matches("U" + all.indexOf(member) + "(\\$I)?>T")))
            .toList());
  }

  @Test
  void aFailureLeadsToTheLineAndAFrozenBaselinePasses() throws IOException {
    var packages =
        ClassGraphs.byPackage(
            new ClassFileImporter().importPath(Compiled.classes(folder, Compiled.SHOP)));
    assertEquals(
        """
        Cut 1 edge (1 reference) to break all cycles: proven minimum.

        Tangle 1 of 1: 2 groups, 2 edges, 1 to cut (1 reference)
          among shop.orders, shop.tax
          cut shop.tax -> shop.orders  (1 reference)
              breaks shop.tax -> shop.orders -> shop.tax
              - Tax.java:4: Tax$Audit.check(String[]) calls Order.total()
              back to shop.tax, 1 of 3: Order.java:2: Order.<init>() calls Taxed.<init>()""",
        assertThrows(
                AssertionFailedError.class, () -> GraphAssertions.assertCutSizeAtMost(packages, 0))
            .getMessage()
            .split("\n", 2)[1]);
    Path baseline = folder.resolve("baseline");
    Baseline.freeze(packages, baseline, CycleOptions.defaults());
    assertEquals(
        4, GraphAssertions.assertNoNewCycles(packages, baseline).getToleratedEdges().size());
  }

  @Test
  void anImportOfNothingCannotPass() {
    assertThrows(
        IllegalArgumentException.class,
        () -> ClassGraphs.byPackage(new ClassFileImporter().importPath(folder)));
  }
}

package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.google.common.collect.Maps;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.io.GraphFile;
import dev.fash.io.GraphFiles;
import dev.fash.io.ReadOptions;
import dev.fash.testing.Compiled;
import dev.fash.testing.Links;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A move has to compile. The oracles are javac and the JVM. */
class MovedClassesTest {
  @TempDir Path folder;

  private static Map<String, ClassFacts> factsOf(Path classes) throws IOException {
    return GivenGraph.of(GraphFiles.read(classes).getGraph()).origin().classes().get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | public class A { public int n; }                         | public class B { int n = new A().n; }
      true  | public class A { int n; }                                | public class B { int n = new A().n; }
      true  | class A {}                                               | public class B { java.util.List<A> all; }
      true  | public class A { static class In {} }                    | public class B { A.In in; }
      true  | public class A { A() {} }                                | public class B extends A {}
      true  | public class A { void run() {} }                         | public class B extends A { { run(); } }
      true  | public class A { void run() {} }                         | public class B extends A { @Override void run() {} }
      true  | public class A { static void run() {} }                  | public class B { Runnable r = A::run; }
      true  | public class A { static final int MOST = 3; }            | public class B { int n() { return A.MOST; } }
      false | public class A { public static final int MOST = 3; }     | public class B { int n() { return A.MOST; } }
      false | public class A { protected A() {} protected int n; }     | public class B extends A { { n++; } }
      false | public class A { protected void run() {} }               | public class B extends A { protected void run() { super.run(); } }
      false | public class A { protected static void run() {} }        | public class B extends A { { A.run(); } }
      true  | public class A { protected void run() {} }               | public class B { { new A().run(); } }
      true  | public class A { protected void run() {} }               | public class B extends A { void on(A a) { super.run(); a.run(); } }
      true  | public class A { protected int n; }                      | public class B extends A { int of(A a) { return a.n; } }
      true  | public class A { protected A() {} }                      | public class B extends A { A other = new A(); }
      true  | public class A { protected interface In {} }             | public class B { A.In in; }
      false | public class A { protected interface In {} }             | public class B extends A { In in; }
      true  | public sealed interface A permits B {}                   | public final class B implements A {}
      false | public abstract class A {}                               | public class B extends A {}
      """)
  void twoClassesAreTiedExactlyIfJavacNeedsThemTogether(boolean tied, String first, String second)
      throws IOException {
    Map<String, ClassFacts> facts =
        factsOf(Compiled.classes(folder, Map.of("p.A", first, "p.B", second)));
    assertEquals(tied, facts.get("p.A").unit() == facts.get("p.B").unit());
    assertEquals(first.startsWith("public"), facts.get("p.A").isPublic());
    assertEquals(
        !tied,
        Compiled.compiles(
            folder, Map.of("p.A", "import q.*;" + first, "q.B", "import p.*;" + second)));
  }

  private static Stream<Path> jars() throws URISyntaxException {
    List<Path> jars = new ArrayList<>();
    for (Class<?> type : List.of(Jsoup.class, JsonFactory.class, Graph.class)) {
      jars.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
    return jars.stream();
  }

  @ParameterizedTest
  @MethodSource("jars")
  void aJarLinksAfterItsMoves(Path jar) throws IOException {
    GraphFile file = GraphFiles.read(jar);
    var report =
        CycleReport.check(
            Groups.of(file.getGraph(), Groups.byPackage()),
            CycleOptions.<String, DefaultWeightedEdge>defaults().withMoves(15));
    Map<String, String> packages = new HashMap<>();
    report
        .getMoves()
        .forEach(move -> move.getMembers().forEach(member -> packages.put(member, move.getTo())));
    assertTrue(packages.size() >= 4, packages.toString());
    assertEquals(List.of(), Links.brokenAfter(jar, packages));
  }

  @ParameterizedTest
  @MethodSource("jars")
  void aJarLinksWithEveryUnitInAPackageOfItsOwnButNotWithEveryClass(Path jar) throws IOException {
    Map<String, ClassFacts> facts = factsOf(jar);
    assertEquals(
        List.of(),
        Links.brokenAfter(jar, Maps.transformValues(facts, each -> "unit" + each.unit())));
    assertNotEquals(
        List.of(), Links.brokenAfter(jar, Maps.toMap(facts.keySet(), name -> name + "Alone")));
  }

  /** Helper works only with web, which core must not use. */
  private List<String> movesOf(String helper, Map<String, String> more, ReadOptions reading)
      throws IOException {
    Map<String, String> sources = new HashMap<>(more);
    sources.put(
        "core.Helper",
        "public class Helper { web.Page a; web.Page b; web.Page c; " + helper + " }");
    sources.put("core.Order", "public class Order { static int secret; }");
    sources.put("core.Tax", "public class Tax {}");
    sources.put(
        "web.Page",
        "public class Page { core.Helper h; core.Order a; core.Order b; core.Order c; core.Tax d; }");
    GraphFile file = GraphFiles.read(Compiled.classes(folder, sources), reading);
    return CycleReport.check(
            Groups.of(file.getGraph(), Groups.byPackage()),
            CycleOptions.<String, DefaultWeightedEdge>defaults().withMoves(5))
        .getMoves()
        .stream()
        .map(move -> move.getMembers() + " " + move.getTo() + " " + move.getPublicMembers())
        .toList();
  }

  @Test
  void aClassStaysIfItCouldNotCompileThere() throws IOException {
    ReadOptions all = ReadOptions.defaults();
    List<String> plain = List.of("[core.Helper] web [core.Helper]");
    assertEquals(plain, movesOf("", Map.of(), all));
    assertNotEquals(plain, movesOf("int n = Order.secret;", Map.of(), all));
    assertFalse(movesOf("", Map.of("web.Helper", "class Helper {}"), all).containsAll(plain));

    Map<String, String> tied = Map.of("core.Part", "class Part {}");
    assertEquals(
        List.of("[core.Helper, core.Part] web [core.Helper]"), movesOf("Part part;", tied, all));
    List<String> withoutPart =
        movesOf(
            "Part part;",
            tied,
            all.withOnly(name -> name.matches(".*\\.[A-Z].*") && !name.equals("core.Part")));
    assertFalse(withoutPart.toString().contains("Helper"), withoutPart.toString());
  }
}

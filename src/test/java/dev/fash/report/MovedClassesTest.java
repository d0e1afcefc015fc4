package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

  private static final CycleOptions<String, DefaultWeightedEdge> DEFAULTS = CycleOptions.defaults();

  private static List<Move<DefaultWeightedEdge>> movesOf(
      GraphFile file, CycleOptions<String, DefaultWeightedEdge> options) {
    return CycleReport.check(Groups.of(file.getGraph(), Groups.byPackage()), options).getMoves();
  }

  private static Move<?> tried(Path classes, String name, String to) throws IOException {
    return movesOf(GraphFiles.read(classes), DEFAULTS.withTryMove(name::equals, to)).get(0);
  }

  /** A tilde marks what has to become public before B can leave the package of A. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                        | public class A { public int n; }                         | public class B { int n = new A().n; }
      p.A.n                     | public class A { ~int n; }                               | public class B { int n = new A().n; }
      p.A                       | ~class A {}                                              | public class B { java.util.List<A> all; }
      p.A$In                    | public class A { ~static class In {} }                   | public class B { A.In in; }
      p.A.<init>()              | public class A { ~A() {} }                               | public class B extends A {}
      p.A.run(String)           | public class A { ~void run(String s) {} }                | public class B extends A { { run(""); } }
      p.A.run() p.B.run()       | public class A { ~void run() {} }                        | public class B extends A { @Override ~void run() {} }
      p.A$C.run() p.A.run()     | public class A { ~void run() {} class C extends A { ~void run() {} } } | public class B { { new A().run(); } }
      p.A.run()                 | public class A { ~static void run() {} }                 | public class B { Runnable r = A::run; }
      p.A.MOST                  | public class A { ~static final int MOST = 3; }           | public class B { int n() { return A.MOST; } }
      p.A.MOST                  | public class A { ~static final int MOST = 3; public static int one() { return 1; } } | public class B { int n() { return A.one() + 2 * A.MOST; } }
      ''                        | public class A { public static final int MOST = 3; }     | public class B { int n() { return A.MOST; } }
      ''                        | public class A { static final long serialVersionUID = 1; } | public class B { A a; }
      ''                        | public class A { protected A() {} protected int n; }     | public class B extends A { { n++; } }
      ''                        | public class A { protected void run() {} }               | public class B extends A { protected void run() { super.run(); } }
      ''                        | public class A { protected static void run() {} }        | public class B extends A { { A.run(); } }
      p.A.run()                 | public class A { ~protected void run() {} }              | public class B { { new A().run(); } }
      p.A.run()                 | public class A { ~protected void run() {} }              | public class B extends A { void on(A a) { super.run(); a.run(); } }
      p.A.n                     | public class A { ~protected int n; }                     | public class B extends A { int of(A a) { return a.n; } }
      p.A.<init>()              | public class A { ~protected A() {} }                     | public class B extends A { A other = new A(); }
      p.A$In                    | public class A { ~protected interface In {} }            | public class B { A.In in; }
      ''                        | public class A { protected interface In {} }             | public class B extends A { In in; }
      ''                        | public abstract class A {}                               | public class B extends A {}
      """)
  void aStepNamesExactlyWhatJavacNeedsToBePublic(String widen, String first, String second)
      throws IOException {
    Path classes =
        Compiled.classes(
            folder, Map.of("p.A", first.replace("~", ""), "p.B", second.replace("~", "")));
    Move<?> move = tried(classes, "p.B", "q");
    assertEquals(widen.replace('$', '.'), String.join(" ", move.getWiden()));
    assertEquals(List.of(), move.getObstacles());
    assertTrue(compileApart(first, second, "~(protected )?", "public "));
    assertTrue(widen.isEmpty() || !compileApart(first, second, "~", ""));
  }

  private boolean compileApart(String first, String second, String mark, String modifier)
      throws IOException {
    return Compiled.compiles(
        folder,
        Map.of(
            "p.A", "import q.*;" + first.replaceAll(mark, modifier),
            "q.B", "import p.*;" + second.replaceAll(mark, modifier)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p.B | q | A is sealed, and permits B                | public sealed interface A permits B {}     | public final class B implements A {}
      p.B | q | B uses C, which cannot be public in its   | public class A {} class C {}               | public class B { C c; }
      q.B | p | B.tag() would begin to override A.tag()   | public class A { int tag() { return 1; } } | public class B extends p.A { int tag() { return 2; } }
      q.B | p | B.tag() would begin to override A.tag()   | public class A { void tag() {} }           | public class B extends p.A { private void tag() {} }
      q.B | p | B.tag(String) would begin to override     | public class A<T> { void tag(T t) {} }     | public class B extends p.A<String> { void tag(String s) {} }
      q.A | p | the name A is taken there                 | public class A {}                          | public class A {}
      """)
  void whatNoWideningMendsIsAnObstacle(
      String name, String to, String obstacle, String first, String second) throws IOException {
    Move<?> move = tried(Compiled.classes(folder, Map.of("p.A", first, name, second)), name, to);
    assertTrue(move.getObstacles().toString().contains(obstacle), move.getObstacles().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p.B | q | the constant A.MOST | static final int MOST = 3;       | void on(int n) { switch (n) { case A.MOST: n++; } }
      p.B | q | the constant A.KEY  | static final String KEY = "k";   | void on(String s) { switch (s) { case A.KEY: s = ""; } }
      p.B | q | the constant A.KEY  | static final String KEY = "k";   | @Deprecated(since = A.KEY) int n;
      p.B | q | the constant A.KEY  | static final String KEY = "k";   | String of(String s) { return "x" + A.KEY + s; }
      p.B | q | the constant A.MOST | static final int MOST = 3;       | String of(String s) { return s + A.MOST; }
      p.B | q | the constant A.SIGN | static final char SIGN = 120;    | String of(String s) { return s + A.SIGN; }
      p.B | q | the constant A.ON   | static final boolean ON = true;  | String of(String s) { return s + A.ON; }
      p.B | q | the constant A.MOST | static final int MOST = 3;       | void on(int n) { n -= A.MOST; }
      p.B | q | ''                  | static final String KEY = "k";   | String of(String s) { return "x" + s; }
      p.B | q | ''                  | static final int MOST = 3;       | void on(int n) { switch (n) { case 4: n++; } }
      p.B | q | ''                  | static final int MOST = 1;       | void on(Thread.State s) { switch (s) { case NEW: s = null; } }
      p.B | q | B has native methods | ''                              | private native void beep();
      p.B | q | B has native methods | ''                              | static class In { native void beep(); }
      p.B | q | ''                  | public static native void beep(); | { A.beep(); }
      q.B | p | the overload A.of(String) | public static void of(Object o) {} static void of(String s) {} | { p.A.of(""); }
      """)
  void whatLeavesNoSureTraceIsAWarning(
      String name, String to, String warning, String first, String second) throws IOException {
    Path classes =
        Compiled.classes(
            folder,
            Map.of(
                "p.A", "public class A {" + first + "}", name, "public class B {" + second + "}"));
    Move<?> move = tried(classes, name, to);
    // Newer compilers do leave a trace of some of these constants.
    String said =
        Stream.concat(move.getWarnings().stream(), move.getWiden().stream())
            .collect(Collectors.joining());
    assertTrue(
        warning.isEmpty() ? said.isEmpty() : said.contains(warning.replace("the constant ", "")),
        said);
  }

  @Test
  void exportsServicesAndResourcesAreWarnedOfOnlyWhereTheyBreak() throws IOException {
    Path classes =
        Compiled.classes(
            folder,
            Map.of(
                "module-info", "module shop { exports api; exports web; }",
                "api.Order", "public class Order {}",
                "web.Page", "public class Page {}",
                "core.Tax", "public class Tax {}",
                "core.Mail", "public class Mail {}",
                "core.Plugin", "public class Plugin { public static class Inner {} }"));
    Files.writeString(classes.resolve("core/Mail_de.properties"), "");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services")).resolve("api.Order"),
        "# core.Tax\ncore.Plugin$Inner\n");
    assertEquals(List.of(), tried(classes, "core.Tax", "web").getWarnings());
    assertEquals(
        List.of("the module shop exports web, so this changes its API"),
        tried(classes, "web.Page", "api").getWarnings());
    assertEquals(
        List.of(
            "the module shop exports api but not core, so this hides a part of its API",
            "META-INF/services/api.Order names Order, and has to change too"),
        tried(classes, "api.Order", "core").getWarnings());
    assertEquals(
        List.of("META-INF/services/api.Order names Plugin, and has to change too"),
        tried(classes, "core.Plugin", "web").getWarnings());
    assertEquals(
        List.of("the resource Mail_de.properties has to move with Mail"),
        tried(classes, "core.Mail", "web").getWarnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      META-INF/spring.handlers                | http://shop/tax=core.Tax                      | true
      META-INF/native-image/shop/reflect.json | [{"name": "core.Tax$Rate"}]                   | true
      META-INF/shop/providers/tax             | class = core.Tax                              | true
      META-INF/resources/shop.js              | core.Tax                                      | false
      plugin.xml                              | <a color="#fff" class="core.Tax"/>            | true
      plugin.xml                              | <!-- core.Tax --><a class="core.Taxi">Tax</a> | false
      conf/shop.properties                    | tax=core.Tax                                  | true
      conf/shop.properties                    | tax=other.core.Tax # core.Tax                 | false
      """)
  void aConfigurationFileThatNamesAClassIsWarnedOf(String file, String text, boolean warns)
      throws IOException {
    Path classes =
        Compiled.classes(
            folder, Map.of("core.Tax", "public class Tax {}", "web.Page", "public class Page {}"));
    Files.createDirectories(classes.resolve(file).getParent());
    Files.writeString(classes.resolve(file), text);
    assertEquals(
        warns ? List.of(file + " names Tax, and has to change too") : List.of(),
        tried(classes, "core.Tax", "web").getWarnings());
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
  void aJarLinksWithEveryUntiedClassInAPackageOfItsOwnButNotWithEveryClass(Path jar)
      throws IOException {
    Map<String, ClassFacts> facts =
        GivenGraph.of(GraphFiles.read(jar).getGraph()).origin().classes().get();
    Map<String, String> alone = Maps.toMap(facts.keySet(), name -> name + "Alone");
    Map<String, String> untied =
        Maps.filterKeys(
            alone,
            name -> facts.get(name).ties().stream().noneMatch(tie -> tie.kind().holdsTogether()));
    assertTrue(untied.size() > 20);
    assertEquals(List.of(), Links.brokenAfter(jar, untied));
    assertNotEquals(List.of(), Links.brokenAfter(jar, alone));
  }

  /** Helper works only with web, which core must not use. */
  private Path shop(String helper, Map<String, String> more) throws IOException {
    Map<String, String> sources = new HashMap<>();
    sources.put(
        "core.Helper",
        "public class Helper { web.Page a; web.Page b; web.Page c; web.Page d; " + helper + " }");
    sources.put("core.Order", "public class Order { static int secret; Tax a; Tax b; Tax c; }");
    sources.put("core.Tax", "public class Tax { Order a; Order b; Order c; Order d; Order e; }");
    sources.put(
        "web.Page",
        "public class Page { core.Helper h; core.Order a; core.Order b; core.Order c; core.Tax d; Link e, f, g, i, j, k, l, m, n, o, p; }");
    sources.put("web.Link", "public class Link {}");
    sources.putAll(more);
    return Compiled.classes(folder, sources);
  }

  private static String plan(GraphFile file, boolean widen) {
    return movesOf(file, DEFAULTS.withMoves(5).withWiden(widen)).stream()
        .filter(move -> move.getTo().equals("web"))
        .map(move -> move.getMembers() + " " + move.getPublicMembers() + " " + move.getWiden())
        .collect(Collectors.joining());
  }

  @Test
  void aClassStaysIfItCouldNotCompileThere() throws IOException {
    String plain = "[core.Helper] [core.Helper] []";
    assertEquals(plain, plan(GraphFiles.read(shop("", Map.of())), false));
    assertEquals(
        "", plan(GraphFiles.read(shop("", Map.of("web.Helper", "class Helper {}"))), true));

    Path tied = shop("Part part;", Map.of("core.Part", "class Part {}"));
    assertEquals("[core.Helper, core.Part] [core.Helper] []", plan(GraphFiles.read(tied), false));
    ReadOptions withoutPart =
        ReadOptions.defaults()
            .withOnly(name -> name.matches(".*\\.[A-Z].*") && !name.equals("core.Part"));
    assertEquals("", plan(GraphFiles.read(tied, withoutPart), false));
  }

  @Test
  void wideningIsSuggestedWhereItHelpsAndNamesWhatItNeeds() throws IOException {
    GraphFile file = GraphFiles.read(shop("int n = Order.secret;", Map.of()));
    assertEquals("", plan(file, false));
    assertEquals("[core.Helper] [core.Helper] [core.Order.secret]", plan(file, true));
    String text =
        CycleReport.check(Groups.of(file.getGraph(), Groups.byPackage()), DEFAULTS.withMoves(5))
            .toString();
    assertTrue(
        text.contains("can leave just 0 references: use CycleOptions.withWiden(true)"), text);
  }

  /** Making Helper public and moving it is the cheapest step, but a split ends all cycles. */
  @Test
  void wideningNeverLeavesMoreToCutThanThePlainPlan() throws IOException {
    // A star stands for 16 fields, each of which is one reference.
    Map<String, String> sources =
        Map.of(
            "core.Helper", "class Helper { web.Page *; }",
            "core.Loader", "public class Loader { Helper x; web.Page y; Order *; }",
            "core.Order", "public class Order { Tax *; }",
            "core.Tax", "public class Tax { Order *; }",
            "web.Page", "public class Page { Link *; Link x; class In { core.Order *; } }",
            "web.Link", "public class Link { Page *; Page x; class In { core.Tax *; } }");
    String fields = "a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p";
    Path classes =
        Compiled.classes(folder, Maps.transformValues(sources, text -> text.replace("*", fields)));
    List<Move<DefaultWeightedEdge>> moves =
        movesOf(GraphFiles.read(classes), DEFAULTS.withMoves(5).withWiden(true));
    assertEquals(1, moves.size());
    assertEquals(List.of(), moves.get(0).getWiden());
    assertEquals(0, moves.get(0).getWeightAfter());
  }

  @Test
  void aClassStaysInItsModuleWhereTwoShareAClassFolder() throws IOException {
    Path both = shop("", Map.of());
    for (String module : List.of("core", "web")) {
      Path descriptor =
          Compiled.classes(folder, Map.of("module-info", "module shop." + module + " {}"));
      Path home = Files.move(descriptor, both.resolve("shop." + module));
      Files.move(both.resolve(module), home.resolve(module));
    }
    assertEquals("", plan(GraphFiles.read(both), true));
    assertEquals(
        List.of("Helper would have to leave its module shop.core"),
        tried(both, "core.Helper", "web").getObstacles());
  }

  @ParameterizedTest
  @CsvSource({"shop.shaded, false", "shop.javassist, false", "shop.maps, false", "shop.base, true"})
  void aBundledLibraryIsLeftAlone(String library, boolean moves) throws IOException {
    String at = library.replace('.', '/');
    Map<String, byte[]> entries = new TreeMap<>();
    for (String uses :
        List.of(
            "shop/Main L/web/Page",
            "L/core/Helper L/web/Page L/web/Link",
            "L/core/Order",
            "L/core/Tax",
            "L/web/Link L/core/Order L/core/Tax L/web/Page",
            "L/web/Page L/core/Order L/core/Tax")) {
      String[] names = uses.replace("L/", at + "/").split(" ");
      entries.put(
          names[0] + ".class",
          Compiled.using(names[0], Arrays.copyOfRange(names, 1, names.length)));
    }
    entries.put("META-INF/maven/org.shop/shop/pom.properties", new byte[0]);
    entries.put("META-INF/maven/org.maps/maps/pom.properties", new byte[0]);
    GraphFile file =
        GraphFiles.read(Files.write(folder.resolve("shop.jar"), Compiled.zip(entries)));
    var report =
        CycleReport.check(
            Groups.of(file.getGraph(), Groups.byPackage()), DEFAULTS.withMoves(5).withWiden(true));
    assertEquals(moves, !report.getMoves().isEmpty());
    assertEquals(moves, !report.toString().contains("was left alone: " + library + "."));
  }
}

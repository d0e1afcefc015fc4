package dev.fash.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Sets;
import dev.fash.testing.Compiled;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Which references a class file has, how they are worded, and what they weigh. */
class ClassReferencesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/dev/fash/io/classes");

  @TempDir Path folder;

  /** The references from Back to Page. Back's source begins in line 3, and a tilde ends a line. */
  private List<String> references(String source, String... flags) throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (String name : List.of("shop.web.Page", "shop.relay.Relay", "shop.core.Order")) {
      String file = name.substring(name.lastIndexOf('.') + 1) + ".txt";
      sources.put(name, Files.readString(SAMPLES.resolve(file)).replaceFirst("package .*", ""));
    }
    sources.put(
        "shop.core.Back",
        "import shop.web.Page; import shop.relay.Relay;\n" + source.replace('~', '\n'));
    return referencesIn(Compiled.classes(folder, sources, flags));
  }

  private static List<String> referencesIn(Path classes) throws IOException {
    GraphFile file = GraphFiles.read(classes);
    Graph<String, DefaultWeightedEdge> graph = file.getGraph();
    return graph.getAllEdges("shop.core.Back", "shop.web.Page").stream()
        .map(file::describe)
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "classes/references.tsv", delimiter = '\t', numLinesToSkip = 1)
  void eachSampleHasItsCycleOrNone(String name, String cycle, String flag, String source)
      throws IOException {
    assumeTrue(!name.equals("case-pattern") || Runtime.version().feature() >= 21);
    List<String> found = flag == null ? references(source) : references(source, flag);
    assertEquals(cycle.equals("yes") ? 1 : 0, found.size(), found.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Object f() { return Relay.find(); }                     | :3: Back.f() calls find(), which returns Page
      void f() { Relay.take(null); }                          | :3: Back.f() calls take(Page), which takes Page
      Object f() { return Relay.mode; }                       | :3: Back.f() reads mode, which has the type Page$Mode
      Runnable f() { return Relay::find; }                    | :3: Back.f() refers to find(), which has Page in its type
      void f() { Relay.later(() -> {}); }                     | :3: Back.f() has a lambda of the type Page$Hook
      Runnable f(int i) { return () -> {~new Page(); }; }     | :4: Back.f(int) calls Page.<init>()
      Object f() { return new Page[2][3]; }                   | :3: Back.f() creates an array of Page[]
      Object f() { return Page[].class; }                     | :3: Back.f() names the class Page[]
      boolean f(Object o) { return o instanceof Page; }       | :3: Back.f(Object) tests for Page
      Object f(Object o) { return (@Page.OnType String) o; }  | :3: Back.f(Object) is annotated with Page$OnType
      void f() { try {~f();~} catch (Page.Failure e) {} }     | :5: Back.f() catches Page$Failure
      void f() throws Page.Failure {}                         | :3: Back.f() throws Page$Failure
      void f(@Page.InClassFile int i) {}                      | :3: Back.f(int) is annotated with Page$InClassFile
      void f() {~f();~java.util.List<Page> all = null;~f(); } | :5: Back.f() has a variable of the type List<Page>
      <T extends Object & Page.Hook> void f() {}              | :3: Back.f() has a type variable of Page$Hook
      java.util.Map<int[], ? super Page[]>[] all;             | : Back.all has the type Map<int[], ? super Page[]>[]
      Relay<Page>.Lid lid;                                    | : Back.lid has the type Relay<Page>.Lid
      abstract class In implements Comparable<Page> {}        | : Back$In inherits from Comparable<Page>
      @interface In { Page.Mode m() default Page.Mode.ON; }   | : Back$In.m() returns Page$Mode
      String f() { return Page.TITLE; }                       | : Back names Page in its constant pool, as for an inlined constant
      """)
  void aReferenceSaysWhereAndHow(String member, String words) throws IOException {
    assertEquals(List.of("Back.java" + words), references("class Back { " + member + " }", "-g"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | class Back extends Page {}
      1 | class Back extends Page {~Back() {}~Back(int i) {} }
      1 | class Back {~Page page = new Page(); }
      1 | class Back {~Page p; Page get() { return p; } void set(Page q) { p = q; } }
      1 | @interface Generated {} class Back {~Page p;~@Generated Page get() { return p; } }
      2 | class Back {~Page p;~Page get() { return p; } }
      1 | record Back(Page page, Page.Mode mode) {}
      1 | class Back {~Object f() { return new Page() {}; } }
      1 | class Back {~Object f() { return new Page().order == Relay.find().order; } }
      2 | class Back implements java.util.function.Supplier<Page> {~public Page get() { return null; } }
      1 | class Back { int f() {~switch (Relay.mode) {~case ON: return 1;~default: return 0; } } }
      2 | class Back {~Page page;~int f() { return Page.LIMIT; } }
      """)
  void aWeightCountsPlacesToEdit(int places, String source) throws IOException {
    List<String> found = references(source, "-g");
    assertEquals(places, found.size(), found.toString());
  }

  @Test
  void withoutLinesEachMemberIsAPlace() throws IOException {
    assertEquals(
        List.of(
            "Back.java: Back.f() calls Page.<init>()", "Back.java: Back.g() calls Page.<init>()"),
        references(
            "class Back { void f() {~new Page();~new Page(); } Runnable g() { return () -> new Page(); } }",
            "-g:none"));
  }

  @Test
  void aSealedClassRefersToWhatItPermits() throws IOException {
    GraphFile file =
        GraphFiles.read(
            Compiled.classes(
                folder,
                Map.of(
                    "p.A",
                    "sealed interface A permits B {}",
                    "p.B",
                    "final class B implements A {}")));
    assertEquals("A.java: A permits B", file.describe(file.getGraph().getEdge("p.A", "p.B")));
  }

  /** Writes Back with one method of these lines, each of which makes a Page. */
  private Path forged(int access, String map, int... lines) throws IOException {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(Opcodes.V17, 0, "shop/core/Back", null, "java/lang/Object", null);
    type.visitSource("Back.kt", map);
    MethodVisitor code = type.visitMethod(access, "f", "()V", null, null);
    for (int line : lines) {
      Label label = new Label();
      code.visitLabel(label);
      code.visitLineNumber(line, label);
      code.visitLdcInsn(Type.getObjectType(line == 0 ? "java/lang/String" : "shop/web/Page"));
    }
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    Files.write(folder.resolve("Page.class"), Compiled.using("shop/web/Page"));
    Files.write(folder.resolve("Relay.class"), Compiled.using("shop/relay/RelayKt"));
    Files.write(folder.resolve("Back.class"), type.toByteArray());
    return folder;
  }

  @Test
  void aBridgeNeverHidesAnEdgeAndCountsOnce() throws IOException {
    assertEquals(
        List.of("Back.kt:7: Back.f() names the class Page"),
        referencesIn(forged(Opcodes.ACC_BRIDGE | Opcodes.ACC_SYNTHETIC, null, 7, 8, 9)));
  }

  @Test
  void kotlinsInlinedCodeStandsWhereItIsCalled() throws IOException {
    String map =
        "SMAP~Back.kt~Kotlin~*S Kotlin~*F~+ 1 Back.kt~shop/core/Back~+ 2 Relay.kt~shop/relay/RelayKt~*L~1#1,20:1~40#2,3:21~"
            + "*S KotlinDebug~*F~+ 1 Back.kt~shop/core/Back~*L~5#1:21,3~*E~";
    Path classes = forged(0, map.replace('~', '\n'), 21, 23, 9);
    assertEquals(
        List.of(
            "Back.kt:5: Back.f() names the class Page (inlined)",
            "Back.kt:9: Back.f() names the class Page"),
        referencesIn(classes));
    GraphFile file = GraphFiles.read(classes);
    assertEquals(
        "Back.kt:5: Back.f() inlines code of RelayKt",
        file.describe(file.getGraph().getEdge("shop.core.Back", "shop.relay.RelayKt")));
  }

  @Test
  void theClassesOfTheJdkItselfHaveTheirReferences() throws IOException {
    Files.write(folder.resolve("A.class"), Compiled.using("shop/A", "java/util/List"));
    Files.write(folder.resolve("List.class"), Compiled.using("java/util/List"));
    assertTrue(GraphFiles.read(folder).getGraph().containsEdge("shop.A", "java.util.List"));
  }

  /** jdeps leaves out what the JVM does not need, so it may have fewer. It never has more. */
  @ParameterizedTest
  @ValueSource(
      classes = {
        com.fasterxml.jackson.core.JsonFactory.class,
        org.jgrapht.Graph.class,
        org.jsoup.Jsoup.class,
        org.antlr.v4.runtime.Lexer.class
      })
  void everyEdgeOfJdepsIsThere(Class<?> inJar) throws Exception {
    Path jar = Path.of(inJar.getProtectionDomain().getCodeSource().getLocation().toURI());
    // As a module, the jar would need all that it requires.
    Map<String, byte[]> classes = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("[^-]+\\.class")) {
          classes.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    Path plain = Files.write(folder.resolve("plain.jar"), Compiled.zip(classes));
    StringWriter printed = new StringWriter();
    PrintWriter writer = new PrintWriter(printed);
    assertEquals(
        0,
        ToolProvider.findFirst("jdeps").orElseThrow().run(writer, writer, "-v", plain.toString()));
    Graph<String, DefaultWeightedEdge> graph = GraphFiles.read(plain).getGraph();
    Set<List<String>> theirs =
        Pattern.compile("(?m)^ +([\\w.]+)(?:\\$\\S*)? +-> ([\\w.]+)(?:\\$\\S*)? +plain.jar")
            .matcher(printed.toString())
            .results()
            .filter(use -> !use.group(1).equals(use.group(2)))
            .map(use -> List.of(use.group(1), use.group(2)))
            .collect(Collectors.toSet());
    Set<List<String>> ours =
        graph.edgeSet().stream()
            .map(edge -> List.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
            .collect(Collectors.toSet());
    assertFalse(theirs.isEmpty());
    assertEquals(Set.of(), Sets.difference(theirs, ours));
    for (List<String> more : Sets.difference(ours, theirs)) {
      String source = more.get(0).replace('.', '/');
      assertTrue(
          classes.entrySet().stream()
              .filter(entry -> entry.getKey().startsWith(source))
              .anyMatch(
                  entry ->
                      new String(entry.getValue(), ISO_8859_1)
                          .contains(more.get(1).replace('.', '/'))),
          "" + more);
    }
  }
}

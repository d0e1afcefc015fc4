package dev.fash.io;

import static dev.fash.io.Samples.assertNotice;
import static dev.fash.io.Samples.assertRefused;
import static dev.fash.io.Samples.edgesOf;
import static dev.fash.io.Samples.readText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 2.5\nb a 1",
        "a\tb\t2.5\nb a 1",
        "a b\t2.5\nb a\t1",
        " a , b , 2.5 \r\n\r\n,,\r\nb,a,1,",
        "a;b;2,5\rb;a;1",
        "a|b|2.5\nb|a|1",
        "a b 2,5\nb a 1,0",
        "a,b,\"2,5\"\nb,a,1",
        "sep=;\na;b;2.5\nb;a;1",
        "a -> b 2.5\nb -> a 1",
        "% one\n// two\n# three\na b 2.5 # four, five\nb a 1 # six, seven",
        "\"Weight\",\"TO\",\"From\"\n2.5,b,a\n1,a,b",
        "id;Source Node;Target Node;weight\n7;a;b;2,5\n8;b;a;1",
        "caller,callee,weight\na,b,2.5\nb,a,1",
        "a report, 2024\n\nsource,target,weight\na,b,2.5\nb,a,1",
        "Calls from module to module\nsource target weight\na b 2.5\nb a 1",
        "a report\nsource target weight\na b 2.5\nb a 1",
        "source,target,weight\na,b,2.5\nsource,target,weight\nb,a,1",
        "a b {'note': 'x, y}', 'weight': np.float64(2.5), 'p': (1, 2)}\nb a {}",
        "a,b,{'weight': 2.5, 'c': 1}\nb,a,{}"
      })
  void readsEveryDialectAlike(String text) throws IOException {
    assertEquals("a>b:2.5 b>a", edgesOf(readText(text)));
  }

  static Stream<Arguments> names() {
    return Stream.of(
        arguments("//a:x //b:y", "//a:x>//b:y"),
        arguments("a,\"x;y\"", "a>x;y"),
        arguments("%1 %2", "%1>%2"),
        arguments("f(a,b) g", "f(a,b)>g"),
        arguments("1,2 3,4\n3,4 1,2", "1,2>3,4 3,4>1,2"),
        arguments("New York,Boston", "New York>Boston"),
        arguments("\"a \"\"b\"\"\",\"c\n\n# d\"", "a \"b\">c\n\n# d"),
        arguments("src target", "src>target"),
        arguments("graph core", "graph>core"),
        arguments("a b\nsource target\nb c", "a>b source>target b>c"),
        arguments("a \\u0041", "a>\\u0041"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void namesAreNotMistakenForSyntax(String text, String edges) throws IOException {
    assertEquals(edges, edgesOf(readText(text)));
  }

  @Test
  void otherColumnsAreAttributes() throws IOException {
    String text = "from,to,kind,Cost\na,b,call,3";
    GraphFile file = readText(text);
    assertEquals("{kind=call, Cost=3}", file.getEdgeAttributes(Samples.edge(file, 0)).toString());
    assertNotice(file, "ReadOptions.withWeightAttribute");
    assertEquals(
        "a>b:3.0", edgesOf(readText(text, ReadOptions.defaults().withWeightAttribute("cost"))));
    assertEquals("a>b", edgesOf(readText("a,b,call", ReadOptions.defaults().withUnweighted(true))));
  }

  @Test
  void nothingIsSkippedOrAssumedInSilence() throws IOException {
    assertNotice(readText("Modules\na,b"), ":1: a row was skipped as a title: 'Modules'");
    assertNotice(readText("a b 2\nb a"), ":2: this edge has no weight");
    assertNotice(readText("a b\n#b a"), ":2: a row was skipped as a comment");
    assertNotice(readText("a,b # c"), "comment");
    assertNotice(readText("from,to\na,b # c"), "read as part of a name");
    assertNotice(readText("caf\u00e9 b\nb cafe\u0301"), "different vertices");
    assertNotice(readText("core b\nb Core"), "'core' and 'Core'");
    assertNotice(readText("", ReadOptions.defaults().withFormat(GraphFormat.EDGES)), "no edges");
    assertEquals(List.of(), readText("# nodes and edges of a graph\na b").getNotices());
  }

  @Test
  void errorsNameTheLineAndTheCause() {
    assertRefused("a,b\n\nb", 3, "found 'b'");
    assertRefused("a b\nb,c\nc,a", 1, "found 'a b'");
    assertRefused("a,b\n,b", 2, "no source");
    assertRefused("a,b\nb,\"a\nc,d", 2, "never closed");
    assertRefused("a,b,1\nb,a,n/a", 2, "'n/a' is not a number");
    assertRefused("a,b,1,5", 1, "4 fields");
    assertRefused("source,target,weight\na,b,1,5", 2, "4 fields");
    assertRefused("source,weight\na,1", 1, "both source and target");
    assertRefused("a;b;1.200\nb;a;2,5", 1, "thousands");
    assertRefused("a\tb\t1,200", 1, "thousands");
    assertRefused("a -> b;\nb -> a;", 1, "'b;'");
    assertRefused("a: b\nb: a", 1, "'a:'");
    assertRefused("a b {'weight': 2", 1, "expected attributes");
    assertRefused("Source,Target,Type\na,b,Directed\nb,a,Undirected", 3, "undirected");
    assertRefused("# Undirected graph: x.txt\n1 2", 1, "undirected");
    assertRefused("graph TD\nA --> B", 1, "Mermaid");
    assertRefused("", 1, "empty");
  }
}

package dev.fash.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphUnionTest {
  private static GraphFile unite(String... texts) throws IOException {
    GraphUnion union = new GraphUnion(ReadOptions.defaults());
    for (int i = 0; i < texts.length; i++) {
      union.add(new ByteArrayInputStream(texts[i].getBytes(UTF_8)), "file" + i);
    }
    return union.toGraphFile();
  }

  @Test
  void doubtsAreJudgedOnAllEdgesAndNameTheirOwnFile() throws IOException {
    assertEquals(List.of(), unite("a x\na y\na b", "b x\nb y\nb z").getDoubts());
    GraphFile file = unite("a b\nb c", "p x\nq y\nr z");
    assertEquals(file.getNotices(), file.getDoubts());
    assertTrue(Iterables.getOnlyElement(file.getDoubts()).startsWith("file1:1: no edge ends"));
    Samples.assertNotice(unite("a lib/b", "b a"), "file0:1: names that differ only");
    Samples.assertNotice(
        unite("digraph { n1 [label=a] }", "digraph {\nn1 [label=b] }"),
        "file1:2: graphs were united by id");
  }

  @Test
  void weightsAttributesAndLabelsOfEachFormatSurvive() throws IOException {
    GraphFile file =
        unite(
            "digraph { 1 [label=\"x\\ny\"]; 1 -> 2 [weight=3] }",
            "{\"nodes\": [{\"id\": 2, \"label\": \"src\\\\n&lt;\"}], \"links\": [{\"source\": 2, \"target\": 1, \"kind\": \"call\"}]}");
    assertEquals("1>2:3.0 2>1", Samples.edgesOf(file));
    assertEquals(
        List.of("x\ny", "src\\n&lt;"),
        List.of(file.getLabel("1").orElseThrow(), file.getLabel("2").orElseThrow()));
    assertEquals("{kind=call}", file.getEdgeAttributes(Samples.edge(file, 1)).toString());
    Samples.assertNotice(file, "file1: unlike those of another file");
  }

  @Test
  void aUnionNeedsAnInputAndEndsOnce() throws IOException {
    GraphUnion union = new GraphUnion(ReadOptions.defaults());
    assertThrows(IllegalStateException.class, union::toGraphFile);
    union.add(new ByteArrayInputStream("a b".getBytes(UTF_8)), "x").toGraphFile();
    assertThrows(IllegalStateException.class, union::toGraphFile);
  }
}

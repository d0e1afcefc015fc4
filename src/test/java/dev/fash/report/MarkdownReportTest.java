package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownReportTest {
  private static final CycleOptions<String, DefaultEdge> DEFAULTS = CycleOptions.defaults();

  private static String markdown(
      Graph<String, DefaultEdge> graph, CycleOptions<String, DefaultEdge> options, String title)
      throws IOException {
    StringBuilder text = new StringBuilder();
    CycleReport.check(graph, options)
        .writeMarkdown(text, title, "Ask for all.", List.of("doubt about " + title));
    return text.toString();
  }

  private static Document render(String markdown) {
    return Jsoup.parse(
        HtmlRenderer.builder()
            .build()
            .render(
                Parser.builder()
                    .extensions(List.of(AutolinkExtension.create()))
                    .build()
                    .parse(markdown)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<img src=x>",
        "`",
        "a``b`",
        "```",
        "**b** _i_",
        "[a](b)",
        "www.example.org",
        "@team #12 :+1:",
        "&amp;",
        "a\\",
        " a ",
        "a|b",
        "# a",
        "$x$",
        "a\n```\n# b"
      })
  void aNameIsTextAndNothingElse(String name) throws IOException {
    Graph<String, DefaultEdge> files = new DirectedPseudograph<>(DefaultEdge.class);
    for (int i = 0; i < 6; i++) {
      Graphs.addEdgeWithVertices(files, name + "/" + name + " link", "web/page");
      Graphs.addEdgeWithVertices(files, "web/page", name + "/order");
      Graphs.addEdgeWithVertices(files, "web/page", name + "/tax");
    }
    Graph<String, DefaultEdge> groups =
        Groups.of(files, file -> file.equals("web/page") ? "web" : name);
    Document page =
        render(
            markdown(
                groups, DEFAULTS.withMoves(1).withAlternatives(true).withFullReport(true), name));
    assertEquals(
        Set.of("body", "h2", "h3", "p", "strong", "ul", "ol", "li", "code", "pre"),
        page.body().getAllElements().stream().map(Element::tagName).collect(Collectors.toSet()));
    assertEquals(name.replace("\n", "\\n"), page.selectFirst("h2 code").wholeText());
    assertEquals(1, page.select("pre > code.language-mermaid").size());

    page.select("code").remove();
    Document plain =
        render(
            markdown(
                Groups.of(files, file -> file.equals("web/page") ? "web" : "core"),
                DEFAULTS.withMoves(1).withAlternatives(true).withFullReport(true),
                "core"));
    plain.select("code").remove();
    assertEquals(plain.text(), page.text());
    assertTrue(
        page.text().contains("Move from to") && page.text().contains("keeping it costs 6 more"),
        page.text());
  }

  @Test
  void evenAFullReportFitsIntoAComment() throws IOException {
    Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    IntFunction<String> name = v -> v + "\uD83D\uDE00".repeat(400);
    for (int v = 0; v < 600; v++) {
      Graphs.addEdgeWithVertices(graph, name.apply(v), name.apply(v / 20 * 20 + (v + 1) % 20));
    }
    String text = markdown(graph, DEFAULTS.withFullReport(true), "large");
    assertTrue(text.getBytes(StandardCharsets.UTF_8).length < 65_536);
    Document page = render(text);
    assertFalse(page.select("pre").isEmpty());
    assertTrue(
        page.select("pre").stream().allMatch(drawing -> drawing.wholeText().length() < 50_000));
    assertTrue(page.body().children().last().text().startsWith("The rest is left out"));
  }
}

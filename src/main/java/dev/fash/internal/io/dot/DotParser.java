package dev.fash.internal.io.dot;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.SparseList;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Mentions;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Reads the DOT language as Graphviz does, except that it accepts extra semicolons. Several graphs
 * in one file are united by vertex name. This class follows the grammar, {@link DotEdges} makes the
 * edges, and {@link DotSubgraphs} knows the members of each subgraph.
 *
 * <p>The parser does not recurse, so deep nesting cannot overflow the call stack. It keeps a stack
 * of frames instead, one for each open brace. A frame holds the <i>operands</i> of its unfinished
 * statement, which are the vertex lists and subgraphs between the arrows. In <code>a -&gt; {b c}
 * </code>, the operand {@code a} waits in the outer frame until the inner brace is closed.
 */
final class DotParser {
  /** A list of vertices or else a subgraph, whose members are taken when the statement ends. */
  private record Operand(DotEdges.@Nullable Side list, @Nullable DotScope subgraph, int line) {}

  private record Frame(DotScope scope, int line, int firstMention, List<Operand> operands) {}

  private final DotLexer lexer;
  private final ParsedGraph parsed;
  private final DotEdges edges;
  private final PlainEdges plainEdges;
  private final DotSubgraphs subgraphs = new DotSubgraphs();
  private final Deque<Frame> frames = new ArrayDeque<>();

  /** The side of an edge that is just one vertex, made once and shared by all its edges. */
  private final SparseList<DotEdges.Side> singles = new SparseList<>(DotEdges.Side.NONE);

  /** The number of the last graph that mentioned each vertex. */
  private final IntList lastGraphOfVertex = new IntList();

  private DotEdges.Header header = new DotEdges.Header(-1, false, true);
  private boolean escaped;

  DotParser(SourceText text, ParsedGraph parsed) throws IOException {
    this.parsed = parsed;
    lexer = new DotLexer(text);
    edges = new DotEdges(parsed);
    plainEdges = new PlainEdges(lexer, parsed, this::addPlain);
  }

  void parse() throws IOException {
    do {
      openGraph();
      while (!frames.isEmpty()) {
        statement();
      }
      lexer.accept(DotLexer.Kind.SEMICOLON);
    } while (lexer.kind() != DotLexer.Kind.END);
    if (header.number() > 0) {
      parsed.diagnostics.notice(0, (header.number() + 1) + " graphs were united by vertex name");
    }
    edges.finish();
    subgraphs.finish(parsed);
    Jdeps.dropSuffixes(parsed);
  }

  private void openGraph() throws IOException {
    int line = lexer.line();
    boolean strict = lexer.accept(DotLexer.Kind.STRICT);
    boolean directed = !lexer.accept(DotLexer.Kind.GRAPH);
    if (directed) {
      lexer.expect(
          DotLexer.Kind.DIGRAPH,
          header.number() < 0 ? "'digraph'" : "the end of the file or another graph");
    } else {
      parsed.undirected("graph", line);
    }
    header = new DotEdges.Header(header.number() + 1, strict, directed);
    escaped = false;
    String name = lexer.isId() ? id("a name") : "";
    if (header.number() == 0) {
      parsed.graphName = name;
    }
    open(new DotScope(null, name));
  }

  private void open(DotScope scope) throws IOException {
    if (scope.depth > Limits.NESTING) {
      throw parsed.diagnostics.error(
          lexer.line(), Limits.exceeded(Limits.NESTING, "levels of nesting"));
    }
    frames.push(new Frame(scope, lexer.line(), subgraphs.position(), new ArrayList<>()));
    lexer.expect(DotLexer.Kind.OPEN_BRACE, "'{'");
  }

  private void statement() throws IOException {
    int line = lexer.line();
    switch (lexer.kind()) {
      case SEMICOLON -> lexer.advance();
      case GRAPH -> defaults(DotScope.Target.GRAPH);
      case NODE -> defaults(DotScope.Target.NODE);
      case EDGE -> defaults(DotScope.Target.EDGE);
      case SUBGRAPH, OPEN_BRACE -> openSubgraph();
      case CLOSE_BRACE -> close();
      case END ->
          throw parsed.diagnostics.error(frames.element().line(), "this '{' is never closed");
      default -> {
        if (!escaped) {
          lexer.offer(plainEdges);
          line = lexer.line();
        }
        String first = id("a statement");
        if (lexer.accept(DotLexer.Kind.EQUALS)) {
          set(DotScope.Target.GRAPH, ImmutableMap.of(first, value()));
        } else {
          proceed(new Operand(vertexList(first), null, line));
        }
      }
    }
  }

  private void openSubgraph() throws IOException {
    DotScope parent = frames.element().scope();
    boolean named = lexer.accept(DotLexer.Kind.SUBGRAPH) && lexer.isId();
    open(named ? parent.open(id("a name"), parsed.attributes) : new DotScope(parent, ""));
  }

  private void close() throws IOException {
    Frame frame = frames.pop();
    lexer.advance();
    if (frames.isEmpty()) {
      parsed.graphAttributes.putAll(frame.scope().own.graph());
      checkSize(parsed.graphAttributes);
    } else {
      subgraphs.close(frame.scope(), frame.firstMention());
      proceed(new Operand(null, frame.scope(), frame.line()));
    }
  }

  /** Goes on after an operand, to the end of the statement or into its next subgraph. */
  private void proceed(Operand operand) throws IOException {
    Frame frame = frames.element();
    frame.operands().add(operand);
    while (lexer.kind() == DotLexer.Kind.ARROW || lexer.kind() == DotLexer.Kind.DASHES) {
      boolean arrow = lexer.kind() == DotLexer.Kind.ARROW;
      if (!arrow) {
        parsed.undirected("edge '--'", lexer.line());
      }
      lexer.advance();
      if (lexer.kind() == DotLexer.Kind.SUBGRAPH || lexer.kind() == DotLexer.Kind.OPEN_BRACE) {
        openSubgraph();
        return;
      }
      int line = lexer.line();
      frame
          .operands()
          .add(
              new Operand(
                  vertexList(id(arrow ? "a name after '->'" : "a name after '--'")), null, line));
    }
    finishStatement(frame.operands(), attributeLists(), frame.scope());
    frame.operands().clear();
  }

  private void finishStatement(
      List<Operand> operands, Map<String, Attribute> written, DotScope scope) {
    if (operands.size() == 1) {
      DotEdges.Side list = operands.get(0).list();
      for (int i = 0; list != null && i < list.size(); i++) {
        parsed.addVertexAttributes(
            list.vertex(i), written, header.number(), operands.get(0).line());
        checkSize(parsed.vertexAttributes(list.vertex(i)));
      }
      return;
    }
    DotEdges.Style style = new DotEdges.Style(header, scope.effective.edge(), written);
    for (int i = 1; i < operands.size(); i++) {
      Operand from = operands.get(i - 1);
      Operand to = operands.get(i);
      if (!isEmpty(from) && !isEmpty(to)) {
        edges.add(side(from), side(to), style, to.line());
      }
    }
  }

  private static boolean isEmpty(Operand operand) {
    return operand.subgraph() != null && operand.subgraph().isEmpty();
  }

  private DotEdges.Side side(Operand operand) {
    return operand.list() != null
        ? operand.list()
        : new DotEdges.Side(subgraphs.members(requireNonNull(operand.subgraph())), List.of());
  }

  private DotEdges.Side vertexList(String first) throws IOException {
    if (lexer.kind() != DotLexer.Kind.COLON && lexer.kind() != DotLexer.Kind.COMMA) {
      return single(mention(first));
    }
    IntList vertices = new IntList();
    List<String> ports = new ArrayList<>();
    for (String name = first; ; name = id("a name after ','")) {
      vertices.add(mention(name));
      String port = lexer.accept(DotLexer.Kind.COLON) ? id("a port after ':'") : "";
      ports.add(
          lexer.accept(DotLexer.Kind.COLON) ? port + ":" + id("a compass point after ':'") : port);
      if (!lexer.accept(DotLexer.Kind.COMMA)) {
        return new DotEdges.Side(vertices.toArray(), ports);
      }
    }
  }

  private int mention(String name) {
    int vertex = parsed.vertex(name, lexer.lastLine());
    mention(vertex, frames.element().scope(), lexer.lastLine());
    return vertex;
  }

  /** A vertex takes the defaults that hold where each graph first mentions it. */
  private void mention(int vertex, DotScope scope, int line) {
    if (vertex == lastGraphOfVertex.size()) {
      lastGraphOfVertex.add(header.number());
      if (!scope.effective.node().isEmpty()) {
        parsed.addVertexAttributes(vertex, scope.effective.node(), header.number(), line);
      }
    } else if (header.number() > 0 && lastGraphOfVertex.get(vertex) != header.number()) {
      lastGraphOfVertex.set(vertex, header.number());
      parsed.addVertexAttributes(
          vertex,
          parsed.attributes.merge(scope.effective.node(), parsed.vertexAttributes(vertex)),
          header.number(),
          line);
    }
    subgraphs.mention(vertex, scope);
  }

  private DotEdges.Side single(int vertex) {
    if (singles.get(vertex).size() == 0) {
      singles.set(vertex, new DotEdges.Side(new int[] {vertex}, List.of()));
    }
    return singles.get(vertex);
  }

  private void addPlain(int firstTail, Mentions ends, List<Map<String, Attribute>> written) {
    DotScope scope = frames.element().scope();
    mention(firstTail, scope, ends.line(0));
    mentionAll(ends, scope);
    DotEdges.Style style = new DotEdges.Style(header, scope.effective.edge(), written.get(0));
    for (int i = 0; i < written.size(); i++) {
      int tail = i == 0 ? firstTail : ends.vertex(2 * i - 1);
      int head = ends.vertex(2 * i);
      style = style.with(written.get(i));
      if (!edges.addIfNew(tail, head, style, ends.line(2 * i))) {
        edges.add(single(tail), single(head), style, ends.line(2 * i));
      }
    }
  }

  private void mentionAll(Mentions ends, DotScope scope) {
    for (int i = 0; i < ends.size(); i++) {
      mention(ends.vertex(i), scope, ends.line(i));
    }
  }

  private void defaults(DotScope.Target target) throws IOException {
    String keyword = lexer.text();
    lexer.advance();
    if (lexer.isId()) {
      // Graphviz parses "node name = [...]" as a macro, and ignores the name.
      id("a name");
      lexer.expect(DotLexer.Kind.EQUALS, "'[' after the keyword '" + keyword + "'");
    }
    if (lexer.kind() != DotLexer.Kind.OPEN_BRACKET) {
      throw lexer.unexpected("'[' after the keyword '" + keyword + "'");
    }
    set(target, attributeLists());
  }

  private void set(DotScope.Target target, Map<String, Attribute> written) {
    DotScope scope = frames.element().scope();
    Map<String, Attribute> added = new LinkedHashMap<>(written);
    if (target == DotScope.Target.EDGE) {
      added.remove("key");
    } else if (target == DotScope.Target.GRAPH && added.remove(Escapes.MARKER) != null) {
      parsed.graphName =
          escaped || header.number() > 0 ? parsed.graphName : Escapes.decode(parsed.graphName);
      escaped = true;
    }
    scope.set(target, parsed.attributes.freeze(added), parsed.attributes);
    checkSize(scope.effective.graph());
    checkSize(scope.effective.node());
    checkSize(scope.effective.edge());
  }

  private Map<String, Attribute> attributeLists() throws IOException {
    if (lexer.kind() != DotLexer.Kind.OPEN_BRACKET) {
      return Attributes.NONE;
    }
    Map<String, Attribute> written = new LinkedHashMap<>();
    while (lexer.accept(DotLexer.Kind.OPEN_BRACKET)) {
      while (!lexer.accept(DotLexer.Kind.CLOSE_BRACKET)) {
        String name = id("an attribute or ']'");
        if (!lexer.accept(DotLexer.Kind.EQUALS)) {
          throw lexer.unexpected("'=' after the attribute " + quote(name));
        }
        written.put(name, value());
        checkSize(written);
        if (!lexer.accept(DotLexer.Kind.COMMA)) {
          lexer.accept(DotLexer.Kind.SEMICOLON);
        }
      }
    }
    return parsed.attributes.freeze(written);
  }

  private Attribute value() throws IOException {
    AttributeType type =
        lexer.kind() == DotLexer.Kind.HTML ? AttributeType.HTML : AttributeType.STRING;
    return new DefaultAttribute<>(id("a value after '='"), type);
  }

  private String id(String what) throws IOException {
    return escaped ? Escapes.decode(lexer.id(what)) : lexer.id(what);
  }

  private void checkSize(Map<String, Attribute> attributes) {
    if (attributes.size() > Limits.ATTRIBUTES) {
      throw parsed.diagnostics.error(
          lexer.line(), Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
    }
  }
}

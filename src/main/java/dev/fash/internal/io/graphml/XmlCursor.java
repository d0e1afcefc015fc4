package dev.fash.internal.io.graphml;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.CaseFormat;
import com.google.errorprone.annotations.FormatMethod;
import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks over the elements of an XML document. The prolog is skipped here, so the parser never sees
 * a DTD: it has nothing to load, and any entity but the five of XML itself is an error.
 */
final class XmlCursor {
  private static final Pattern NAMESPACE_FAULT = Pattern.compile("http\\S+?#(\\w+)\\?(.*)");

  /** More than the parser reads beyond the event that it is at. */
  private static final int READ_AHEAD = 1 << 15;

  private final SourceText text;
  private final XMLStreamReader xml;
  private final int prologLines;
  private int depth;
  private int sinceEvent;

  XmlCursor(SourceText text) throws IOException {
    this.text = text;
    skipProlog();
    prologLines = text.line() - 1;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs count each "&amp;" against these limits and stop at a depth of 100 and at 200
    // attributes. Our own limits hold instead.
    for (String limit :
        List.of(
            "maxGeneralEntitySizeLimit",
            "totalEntitySizeLimit",
            "maxElementDepth",
            "elementAttributeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    try {
      xml = factory.createXMLStreamReader(text.asReader(this::limitPending));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next child of the current element, or else to that element's end. */
  boolean nextChild() throws IOException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT
          || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  /** The text of an element, and the first label and any arrowheads that yEd has put inside it. */
  record Content(String text, String label, DrawnEdges.@Nullable Heads heads) {}

  /** Consumes the current element. */
  Content content() throws IOException {
    StringBuilder all = new StringBuilder();
    String label = "";
    DrawnEdges.Heads heads = null;
    int labelStart = -1;
    int line = line();
    for (int outside = depth - 1; depth > outside; ) {
      int event = next();
      if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        text.checkLength(all.append(xml.getText()).length(), line);
      } else if (xml.isStartElement() && name().equals("Arrows")) {
        heads =
            DrawnEdges.Heads.of(
                requireNonNullElse(attribute("source"), "none"),
                requireNonNullElse(attribute("target"), "none"));
      } else if (xml.hasName() && label.isEmpty() && isLabel(name())) {
        if (xml.isStartElement()) {
          labelStart = all.length();
        } else if (labelStart >= 0) {
          label = all.substring(labelStart).strip();
        }
      }
    }
    return new Content(all.toString(), label, heads);
  }

  /** Consumes the current element and keeps nothing of it. */
  void skip() throws IOException {
    for (int outside = depth - 1; depth > outside; ) {
      next();
    }
  }

  String name() {
    return xml.getLocalName();
  }

  String namespace() {
    return requireNonNullElse(xml.getNamespaceURI(), "");
  }

  @Nullable String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)
          && requireNonNullElse(xml.getAttributePrefix(i), "").isEmpty()) {
        return xml.getAttributeValue(i);
      }
    }
    return null;
  }

  String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw error("<%s> has no attribute '%s'", name(), name);
    }
    return value;
  }

  int line() {
    return prologLines + Math.max(1, xml.getLocation().getLineNumber());
  }

  @FormatMethod
  InputException error(String cause, Object... arguments) {
    return text.diagnostics.error(line(), cause, arguments);
  }

  private static boolean isLabel(String name) {
    return name.equals("NodeLabel") || name.equals("EdgeLabel") || name.equals("Label.Text");
  }

  private int next() throws IOException {
    sinceEvent = 0;
    try {
      int event = xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth > Limits.NESTING) {
        throw error("%s", Limits.exceeded(Limits.NESTING, "levels of nesting"));
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private InputException malformed(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException failure) {
      throw failure;
    }
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
    // The JDK has no wording for faults in namespaces, and gives a link and a code instead.
    Matcher code = NAMESPACE_FAULT.matcher(cause);
    if (code.matches()) {
      cause =
          CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, code.group(1)).replace('-', ' ')
              + ": "
              + code.group(2).replace("&", ", ");
    }
    return text.diagnostics.error(
        prologLines + line, "malformed XML: %s", Ascii.truncate(cause, 200, "..."));
  }

  private void skipProlog() throws IOException {
    while (true) {
      if (text.peek() == SourceText.BYTE_ORDER_MARK || Character.isWhitespace(text.peek())) {
        text.next();
      } else if (text.skip("<?")) {
        text.skipPast("?>", "this '<?'");
      } else if (text.skip("<!--")) {
        text.skipPast("-->", "this comment");
      } else if (text.skip("<!DOCTYPE")) {
        skipDoctype();
      } else {
        return;
      }
    }
  }

  private void skipDoctype() throws IOException {
    for (int open = 1; open > 0; ) {
      if (text.skip("<!ENTITY") || text.skip("<!ATTLIST")) {
        throw text.diagnostics.error(
            text.line(), "the DTD declares an entity or attribute list; a DTD is never loaded");
      } else if (text.skip("<!--")) {
        text.skipPast("-->", "this comment");
        continue;
      }
      int c = text.next();
      if (c == SourceText.END) {
        throw text.diagnostics.error(text.line(), "the DOCTYPE is never closed");
      } else if (c == '"' || c == '\'') {
        text.skipPast(Character.toString(c), "this quoted string");
      }
      open += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
  }

  /** The parser would gather an attribute or a comment of any length. */
  private void limitPending(int read) {
    sinceEvent += read;
    text.checkLength(sinceEvent - READ_AHEAD, text.line());
  }
}

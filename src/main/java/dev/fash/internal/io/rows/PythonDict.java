package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.source.Diagnostics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/** Reads the attributes that networkx puts after an edge, such as {@code {'weight': 2.0}}. */
public final class PythonDict {
  private static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.\\w++\\(([^()]*+)\\)");

  private PythonDict() {}

  public static Map<String, Attribute> parse(String dict, int line, Diagnostics diagnostics) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    int start = 1;
    int colon = -1;
    int depth = 0;
    char quote = 0;
    for (int i = 1; i < dict.length(); i++) {
      char c = dict.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (depth == 0 && c == ':' && colon < 0) {
        colon = i;
      } else if (depth == 0 && (c == ',' || c == '}')) {
        if (colon >= 0) {
          attributes.put(
              literal(dict.substring(start, colon)),
              Attributes.text(literal(dict.substring(colon + 1, i))));
        } else if (!dict.substring(start, i).isBlank()) {
          break;
        }
        start = i + 1;
        colon = -1;
        if (c == '}') {
          String rest = dict.substring(start).strip();
          if (rest.isEmpty() || rest.startsWith("#")) {
            return attributes;
          }
          break;
        }
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    throw diagnostics.error(
        line, "expected attributes like {'weight': 2.0}, found %s", quote(dict));
  }

  private static String literal(String source) {
    String text = source.strip();
    Matcher numpy = NUMPY.matcher(text);
    if (numpy.matches()) {
      text = numpy.group(1);
    }
    boolean quoted = text.length() >= 2 && (text.startsWith("'") || text.startsWith("\""));
    return quoted ? text.substring(1, text.length() - 1).replaceAll("\\\\([\\\\'\"])", "$1") : text;
  }
}

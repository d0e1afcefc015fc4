package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.InputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads weights with a decimal comma, such as {@code 2,5}, and refuses a number whose mark may be
 * grouping thousands instead. So {@code 1,200} is refused unless semicolons separate the fields,
 * and {@code 1.200} is refused in a file that also has {@code 2,5}. An instance serves one file,
 * since it remembers which marks it has seen.
 */
public final class DecimalMarks {
  private static final Pattern COMMA = Pattern.compile("[+-]?\\d*+,\\d++([eE][+-]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final char separator;
  private final Diagnostics diagnostics;
  private boolean sawComma;
  private boolean sawPoint;
  private @Nullable String doubtful;
  private int doubtfulLine;

  public DecimalMarks(char separator, Diagnostics diagnostics) {
    this.separator = separator;
    this.diagnostics = diagnostics;
  }

  public String toPoint(String field, int line) {
    boolean comma = field.indexOf(',') >= 0 && COMMA.matcher(field).matches();
    if (!comma && field.indexOf('.') < 0) {
      return field;
    }
    sawComma |= comma;
    sawPoint |= !comma;
    boolean grouped = GROUPED.matcher(field).matches();
    if (grouped && doubtful == null) {
      doubtful = field;
      doubtfulLine = line;
    }
    if (comma && grouped && separator != ';') {
      throw ambiguous(field, line);
    } else if (doubtful != null && sawComma && sawPoint) {
      throw ambiguous(doubtful, doubtfulLine);
    }
    return comma ? field.replace(',', '.') : field;
  }

  private InputException ambiguous(String field, int line) {
    return diagnostics.error(
        line,
        "the weight %s may have decimals or thousands;"
            + " write all weights with a decimal point and no grouping",
        quote(field));
  }
}

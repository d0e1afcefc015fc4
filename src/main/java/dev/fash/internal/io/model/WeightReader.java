package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Reads the weights of the edges of one file. A reader calls it exactly once for each edge, so that
 * it can count the edges that have no weight. Those weigh 1. At the end they get a notice if other
 * edges have weights. If the caller has named a weight attribute that no edge has, that is an
 * error.
 */
public final class WeightReader {
  /** A whole number of so many digits is exact in a double. */
  public static final int MOST_DIGITS = 15;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");

  public static final Message IGNORE_ADVICE =
      Message.of("to ignore weights, use %s", Remedy.UNWEIGHTED);

  private final ReadSettings settings;
  private final Diagnostics diagnostics;
  private boolean found;
  private int missing;
  private int firstMissingLine;

  WeightReader(ReadSettings settings, Diagnostics diagnostics) {
    this.settings = settings;
    this.diagnostics = diagnostics;
  }

  /** Stricter than {@link Double#parseDouble}, which would take {@code 2d} and {@code 0x1p3}. */
  public static @Nullable Double parse(String text) {
    if (isDigits(text)) {
      return (double) Long.parseLong(text);
    }
    String number = CharMatcher.whitespace().trimFrom(text).replace('\u2212', '-');
    if (DECIMAL.matcher(number).matches()) {
      return Double.valueOf(number);
    } else if (INFINITE.matcher(number).matches()) {
      return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return number.equalsIgnoreCase("nan") ? Double.valueOf(Double.NaN) : null;
  }

  /** Whole numbers are the most common weights, and need no regular expression. */
  private static boolean isDigits(String text) {
    boolean digits = !text.isEmpty() && text.length() <= MOST_DIGITS;
    for (int i = 0; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return digits;
  }

  public double of(Map<String, Attribute> attributes, int line) {
    Attribute weight =
        attributes.isEmpty() ? null : Attributes.find(attributes, settings.weightName());
    return weight == null ? absent(line) : of(weight.getValue(), line);
  }

  public double of(String text, int line) {
    return of(text, line, IGNORE_ADVICE);
  }

  /** As above, with what to advise if the text is no number. */
  public double of(String text, int line, Message advice) {
    if (settings.unweighted()) {
      return 1;
    } else if (text.isBlank()) {
      return absent(line);
    }
    Double weight = parse(text);
    if (weight == null) {
      throw diagnostics.error(line, "the weight %s is not a number; %s", quote(text), advice);
    }
    found = true;
    return weight;
  }

  /** The weight of an edge that has none. */
  public double absent(int line) {
    if (!settings.unweighted() && missing++ == 0) {
      firstMissingLine = line;
    }
    return 1;
  }

  /** The weight of an edge whose number the caller has read. */
  public double present(double weight) {
    found |= !settings.unweighted();
    return settings.unweighted() ? 1 : weight;
  }

  public boolean areFound() {
    return found;
  }

  /** Reports the edges that had no weight, and returns whether any had one. */
  public boolean finish() {
    if (missing > 0 && found) {
      diagnostics.notice(
          firstMissingLine,
          missing == 1
              ? "this edge has no weight and counts as 1"
              : "this edge and " + (missing - 1) + " more have no weight and count as 1");
    } else if (missing > 0 && settings.weightAttribute() != null) {
      throw diagnostics.error(
          firstMissingLine, "no edge has the weight attribute %s", quote(settings.weightName()));
    }
    return found;
  }
}

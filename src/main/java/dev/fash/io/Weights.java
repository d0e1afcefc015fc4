package dev.fash.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/** Reads the weight of each edge of one file, once, and keeps count of the edges that have none. */
final class Weights {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");

  private final ReadOptions options;
  private final Diagnostics diagnostics;
  private boolean found;
  private int missing;
  private int firstMissingLine;

  Weights(ReadOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Stricter than {@link Double#parseDouble}, which would take {@code 2d} and {@code 0x1p3}. */
  static @Nullable Double parse(String text) {
    String number = CharMatcher.whitespace().trimFrom(text).replace('\u2212', '-');
    if (DECIMAL.matcher(number).matches()) {
      return Double.valueOf(number);
    } else if (INFINITE.matcher(number).matches()) {
      return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return number.equalsIgnoreCase("nan") ? Double.valueOf(Double.NaN) : null;
  }

  /** Text that parses to exactly this weight, with no exponent for ordinary sizes. */
  static String format(double weight) {
    double size = Math.abs(weight);
    return weight == 0 || (size >= 1e-9 && size < 1e18)
        ? BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString()
        : Double.toString(weight);
  }

  String name() {
    return requireNonNullElse(options.weightAttribute, "weight");
  }

  double of(Map<String, Attribute> attributes, int line) {
    Attribute weight = attributes.isEmpty() ? null : Attributes.find(attributes, name());
    return of(weight == null ? "" : weight.getValue(), line);
  }

  double of(String text, int line) {
    if (options.unweighted) {
      return 1;
    } else if (text.isBlank()) {
      firstMissingLine = missing++ == 0 ? line : firstMissingLine;
      return 1;
    }
    Double weight = parse(text);
    if (weight == null) {
      throw diagnostics.error(
          line,
          "the weight "
              + Diagnostics.quote(text)
              + " is not a number; to ignore weights, use --unweighted");
    }
    found = true;
    return weight;
  }

  /** Reports the edges that had no weight, and returns whether any had one. */
  boolean finish() {
    if (missing > 0 && found) {
      diagnostics.notice(
          firstMissingLine,
          missing == 1
              ? "this edge has no weight and counts as 1"
              : "this edge and " + (missing - 1) + " more have no weight and count as 1");
    } else if (missing > 0 && options.weightAttribute != null) {
      throw diagnostics.error(
          firstMissingLine, "no edge has the weight attribute " + Diagnostics.quote(name()));
    }
    return found;
  }
}

package dev.fash.internal.io.rows;

import dev.fash.internal.collect.AsciiSet;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first lines of a text, from which a sniffer judges its layout. Taking the sample leaves the
 * text at its start, so that the parser sees every line.
 *
 * <p>The sample has up to 200 rows, where a <i>row</i> is a line that can hold data, unlike a
 * comment or a blank line. A <i>sniffer</i> is a class that guesses a layout, such as the separator
 * and the header, before the parser starts.
 */
public final class Sample {
  /** The most rows of titles that may stand above the data. */
  public static final int MOST_TITLES = 10;

  static final int MOST_ROWS = 200;
  private static final int MOST_LINES = 5_000;
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final AsciiSet NUMERIC = new AsciiSet("0-9 \t,;.");
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("(?i)\"?sep=([\t;,|])\"?[;,]*+");
  private static final Pattern SEPARATED_RULE = Pattern.compile("-{2,}+[\t,;]-{2}[-\t,;]*+ *+");

  /** The first rows, which are the lines that can hold data. */
  public final List<String> rows = new ArrayList<>();

  /** The first lines as they are, comments and blank ones too. */
  public final List<String> lines = new ArrayList<>();

  public final ReadSettings settings;
  public final Diagnostics diagnostics;

  private final IntList lineOfRow = new IntList();
  private @Nullable Character declared;
  private boolean escaped;
  private boolean ruled;
  private boolean numeric = true;

  /** Takes the sample, and refuses the formats that are known and not read. */
  public Sample(SourceText text, ReadSettings settings) throws IOException {
    this.settings = settings;
    diagnostics = text.diagnostics;
    // Any number of comments may come first, so the limits count from the first row.
    for (int size = 0;
        rows.isEmpty() || (size < MOST_CHARACTERS && lines.size() - lineOf(0) < MOST_LINES); ) {
      String line = text.nextLine();
      if (line == null) {
        break;
      }
      numeric = numeric && NUMERIC.hasAll(line);
      lines.add(rows.size() == MOST_ROWS || take(line) ? line : "");
      size += rows.isEmpty() ? 0 : line.length() + 1;
    }
    text.unread(lines.isEmpty() ? "" : String.join("\n", lines) + "\n");
    if (!numeric) {
      ForeignFormats.refuse(this);
    }
  }

  /** Returns false for a line that only declares the layout. The parser gets a blank one for it. */
  private boolean take(String line) {
    String row = Line.trim(line);
    Matcher separator = DECLARED_SEPARATOR.matcher(row);
    if (rows.isEmpty() && separator.matches()) {
      declared = separator.group(1).charAt(0);
      return false;
    } else if (rows.size() == 1 && SEPARATED_RULE.matcher(row).matches()) {
      ruled = true;
      return false;
    }
    escaped |= rows.isEmpty() && row.equals(Line.ESCAPED);
    if (Line.isRow(row)) {
      rows.add(line);
      lineOfRow.add(lines.size() + 1);
    }
    return true;
  }

  /** The number of the line that one of the {@link #rows} stands on. */
  public int lineOf(int row) {
    return lineOfRow.get(row);
  }

  /** The separator that a line such as {@code sep=;} declares. */
  public @Nullable Character declaredSeparator() {
    return declared;
  }

  /** Whether the names hold {@code Escapes} and may be empty, as only our own writer has it. */
  public boolean isEscaped() {
    return escaped;
  }

  /**
   * Whether the caller, or a rule such as {@code ---,---} under it, says that there is a header.
   */
  public boolean startsWithHeader() {
    return settings.headerStated() || (ruled && !settings.headerDenied());
  }

  /** Whether a line such as {@code ====} stands under the first row, as under a heading. */
  public boolean isFirstRowUnderlined() {
    return !rows.isEmpty()
        && lineOf(0) < lines.size()
        && Line.UNDERLINE.matcher(Line.trim(lines.get(lineOf(0)))).matches();
  }

  /** Whether the sample seems to hold all rows of the text. */
  public boolean isWhole() {
    return rows.size() < MOST_ROWS;
  }

  /**
   * Whether the first lines hold nothing but digits and separators, as in most large lists. They
   * then show no other format, header, arrow or rule, and looking for those would take longer than
   * reading a small graph.
   */
  public boolean isNumeric() {
    return numeric;
  }

  /** The lines of the first rows, each with the reason for which it is to be skipped. */
  public Map<Integer, Reason> skipping(List<Reason> reasons) {
    Map<Integer, Reason> skipped = new HashMap<>();
    for (int row = 0; row < Math.min(reasons.size(), rows.size()); row++) {
      skipped.put(lineOf(row), reasons.get(row));
    }
    return Map.copyOf(skipped);
  }
}

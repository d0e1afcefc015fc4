package dev.fash.internal.io.rows;

import com.google.common.base.CharMatcher;
import dev.fash.internal.collect.AsciiSet;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text that hold rows. Comments are skipped, and some of them are heeded. The first
 * lines are read ahead, so that a reader can judge the layout before it starts.
 */
public final class RowSource {
  /** The comment by which our own writer says that names hold {@link Escapes}. */
  public static final String ESCAPED = "# " + Escapes.MARKER;

  /** So many rows at the top may be something other than data. */
  public static final int MOST_TITLES = 10;

  static final int SAMPLE_ROWS = 200;
  private static final int HEAD_LINES = 5_000;
  private static final int HEAD_CHARACTERS = 1 << 20;
  private static final AsciiSet NUMERIC = new AsciiSet("0-9 \t,;.");
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("(?i)\"?sep=([\t;,|])\"?[;,]*+");
  private static final Pattern UNDIRECTED = Pattern.compile("(?i)# ?undirected graph\\b|% sym\\b");

  /** As psql and sqlcmd end a table, in any language. */
  private static final Pattern ROW_COUNT =
      Pattern.compile("\\((\\d{1,9}) \\p{L}++( affected)?\\)[\\s,;]*+");

  private static final Pattern UNDERLINE = Pattern.compile("(-{3,}+|={3,}+)\\s*+");
  private static final Pattern SEPARATED_RULE = Pattern.compile("-{2,}+[\t,;]-{2}[-\t,;]*+ *+");

  /** The first rows. */
  public final List<String> sample = new ArrayList<>();

  /** The first lines as they are, comments and blank ones too. */
  final List<String> head = new ArrayList<>();

  public final SkippedRows skipped;

  private final SourceText text;
  private final ParsedGraph parsed;
  private int linesBeforeHead;
  private int consumed;
  private @Nullable Character declared;
  private boolean escaped;
  private boolean underlined;
  private boolean numeric = true;

  private RowSource(SourceText text, ParsedGraph parsed) {
    this.text = text;
    this.parsed = parsed;
    skipped = new SkippedRows(parsed);
  }

  /** Reads ahead, and refuses the formats that are known and not read. */
  public static RowSource open(SourceText text, ParsedGraph parsed) throws IOException {
    RowSource source = new RowSource(text, parsed);
    source.readAhead();
    if (!source.numeric) {
      ForeignFormats.refuse(source.head, source.linesBeforeHead + 1, parsed);
    }
    return source;
  }

  private void readAhead() throws IOException {
    int size = 0;
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      size += line.length() + 1;
      numeric = numeric && NUMERIC.hasAll(line);
      head.add(takeForSample(line) ? line : "");
      boolean full = size >= HEAD_CHARACTERS || head.size() >= HEAD_LINES;
      if (full && !sample.isEmpty()) {
        return;
      } else if (full) {
        // Nothing but comments so far, of which there may be any number.
        head.forEach(comment -> heed(trim(comment), ++consumed));
        linesBeforeHead = consumed;
        head.clear();
        size = 0;
      }
    }
  }

  /** Returns false for a line that only declares the layout, and is not to be seen again. */
  private boolean takeForSample(String line) {
    if (sample.size() == SAMPLE_ROWS) {
      return true;
    }
    String row = trim(line);
    Matcher separator = DECLARED_SEPARATOR.matcher(row);
    if (sample.isEmpty() && separator.matches()) {
      declared = separator.group(1).charAt(0);
      return false;
    } else if (sample.size() == 1 && SEPARATED_RULE.matcher(row).matches()) {
      underlined = true;
      return false;
    }
    escaped |= sample.isEmpty() && row.equals(ESCAPED);
    if (sample.size() < SAMPLE_ROWS && isRow(row)) {
      sample.add(line);
    }
    return true;
  }

  /** The separator that a line such as {@code sep=;} declares. */
  public @Nullable Character declaredSeparator() {
    return declared;
  }

  /** Whether the names hold {@link Escapes} and may be empty, as only our own writer has it. */
  public boolean isEscaped() {
    return escaped;
  }

  /**
   * Whether the caller, or a rule such as {@code ---,---} under it, says that there is a header.
   */
  public boolean startsWithHeader() {
    return parsed.settings.headerStated() || (underlined && !parsed.settings.headerDenied());
  }

  /** Whether a line such as {@code ====} stands under the first row, as under a heading. */
  public boolean isFirstRowUnderlined() {
    int next = sample.isEmpty() ? head.size() : head.indexOf(sample.get(0)) + 1;
    return next < head.size() && UNDERLINE.matcher(trim(head.get(next))).matches();
  }

  /** Whether the sample seems to hold all rows of the text. */
  public boolean isShort() {
    return sample.size() < SAMPLE_ROWS;
  }

  /**
   * Whether the first lines hold nothing but digits and separators, as in most large lists. They
   * then show no other format, header, arrow or rule, and looking for those would take longer than
   * reading a small graph.
   */
  public boolean isNumeric() {
    return numeric;
  }

  /** The number of the line that was returned last. */
  public int number() {
    return consumed;
  }

  public @Nullable String nextRow() throws IOException {
    for (String line = nextLine(); line != null; line = nextLine()) {
      String row = trim(line);
      if (isRow(row)) {
        return line;
      } else if (row.isEmpty() ? line.contains("\t") : ",;|".indexOf(row.charAt(0)) >= 0) {
        skipped.emptyRows.add(consumed);
      }
      heed(row, consumed);
    }
    return null;
  }

  public @Nullable String nextLine() throws IOException {
    int index = consumed++ - linesBeforeHead;
    return index < head.size() ? head.get(index) : text.nextLine();
  }

  /**
   * Offers the next lines to a scanner that takes only whole rows, and counts those that it took.
   */
  public int offer(SourceText.Scanner scanner) throws IOException {
    List<String> unread =
        head.subList(Math.min(consumed - linesBeforeHead, head.size()), head.size());
    if (!unread.isEmpty()) {
      text.unread(String.join("\n", unread) + "\n", consumed + 1);
      unread.clear();
    }
    int lines = text.offer(scanner);
    consumed += lines;
    return lines;
  }

  private void heed(String other, int line) {
    escaped |= other.equals(ESCAPED);
    Matcher count = ROW_COUNT.matcher(other);
    if (UNDIRECTED.matcher(other).lookingAt()) {
      parsed.undirected("graph", line);
    } else if (count.matches()) {
      skipped.rowCount(Integer.parseInt(count.group(1)), line);
    } else if (other.startsWith("#")) {
      skipped.comment(other, line);
    }
  }

  /** "%1" and "//lib:core" are names, so these two marks start a comment only before a blank. */
  static boolean isRow(String row) {
    if (row.isEmpty()) {
      return false;
    }
    return switch (row.charAt(0)) {
      case '#' -> false;
      case '%' -> row.length() > 1 && row.charAt(1) != '%' && !RowSplitter.isBlank(row.charAt(1));
      case '/' -> !row.equals("//") && !row.startsWith("// ");
      case ',', ';', '|', '\u001A' -> !CharMatcher.anyOf(",;| \t\u001A").matchesAllOf(row);
      case '(' -> !ROW_COUNT.matcher(row).matches();
      case '-', '=' -> !UNDERLINE.matcher(row).matches();
      case '`' -> !isFence(row);
      default -> true;
    };
  }

  /** Markdown's mark for the start or end of a block, which is copied along with the block. */
  static boolean isFence(String row) {
    return row.startsWith("```") && CharMatcher.anyOf(" \t,;|").matchesNoneOf(row);
  }

  /** Without blanks at either end, a byte-order mark among them. */
  public static String trim(String line) {
    int start = 0;
    int end = line.length();
    while (start < end && RowSplitter.isBlank(line.charAt(start))) {
      start++;
    }
    while (end > start && RowSplitter.isBlank(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(start, end);
  }
}

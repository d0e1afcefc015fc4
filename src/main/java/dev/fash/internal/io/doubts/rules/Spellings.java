package dev.fash.internal.io.doubts.rules;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import dev.fash.internal.collect.AsciiSet;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.PlainNames;
import dev.fash.internal.text.TerminalText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows the ways in which one name gets a second spelling, so that {@link SimilarNames} can pair
 * the two. Each method takes a name and gives a simpler form of it:
 *
 * <ul>
 *   <li>{@link #visible} removes differences that cannot be seen, such as a zero-width space.
 *   <li>{@link #tidy} also removes case and surrounding punctuation: {@code [Order Desk]} becomes
 *       {@code order_desk}.
 *   <li>{@link #pieces} gives the parts that may be the real name: {@code ./lib/b} has the piece
 *       {@code b}.
 *   <li>{@link #withoutLinkType} is for project schedules, which write the kind of a dependency
 *       after the task. There {@code 3SS} means a start-to-start link with task 3, so it becomes
 *       {@code 3}.
 *   <li>{@link #core} removes the leading zeros of a number, or the version of a Maven artifact.
 * </ul>
 */
final class Spellings {
  private static final CharMatcher INVISIBLE = CharMatcher.anyOf("\u00AD\u200B\u2060\uFEFF");

  /** What lists, sentences, Markdown and terminals put around a name. */
  private static final Pattern STRAY =
      Pattern.compile("^(\\./|[-*+\u2022] |[,;]++)|[,;:./]++$|\\e\\[[\\d;]*+m|\\*\\*");

  private static final String OPENING = "[({<'\"`\u2018\u201C";
  private static final String CLOSING = "])}>'\"`\u2019\u201D";

  /** A whole number as pandas and spreadsheets write it in a column that has an empty cell. */
  private static final Pattern WHOLE = Pattern.compile("-?\\d++\\.0++");

  private static final Pattern ONE_WORD = Pattern.compile("\\p{L}\\p{Ll}*+");

  /**
   * Names with something added to them. The first group of each pattern is the name itself. They
   * are tried only on names that are not {@linkplain #isBare bare}.
   */
  private static final List<Pattern> ANNOTATED =
      Stream.of(
              // Maven's "(x - omitted for duplicate)"
              "\\((\\S++) - .*\\)",
              // A requirement, such as "lib>=1.2"
              "([\\w.-]++) ?[<>=~!]= ?\\d++\\.\\d.*",
              // A mail address with its owner, such as "Desk <desk@example.org>"
              "[^<]++<([^<>@]++@[^<>]++)>")
          .map(Pattern::compile)
          .toList();

  /** The types of a link between two tasks, in English, German and French. */
  private static final String LINK_TYPE = "(?:[FS]{2}|[AE]{2}|[DF]{2})";

  /** A lag, which has a unit or a plus sign, unlike the end of an id such as "3-2". */
  private static final String LAG = "(?:\\+ ?\\d.*|- ?\\d++ ?(?:%|[dhw]|(?:day|wk|week|hr|mon)s?))";

  /** A predecessor in a schedule, with the type of its link or a lag: "3SS", "C FS+2", "4-2d". */
  private static final Pattern LINKED =
      Pattern.compile(
          "([\\w.-]+?)(?:(?:(?<=\\d)| )" + LINK_TYPE + "(?: ?[-+,;].*)?|(?<=\\d) ?" + LAG + ")");

  /**
   * Maven's "group:artifact:type[:classifier]:version[:scope]", perhaps with a note in brackets. A
   * classifier makes another artifact, except that the tests of a module belong to that module.
   */
  private static final Pattern COORDINATES =
      Pattern.compile(
          "\\(?([\\w.-]++:[\\w.-]++):[a-z-]++(?::tests|(:[a-z][\\w.-]*+))?"
              + ":\\d[^: ]*+(?::[a-z]++)?(?: .*)?");

  /** The characters with which a {@linkplain #isBare bare} name begins and ends. */
  private static final AsciiSet WORD = new AsciiSet("0-9A-Za-z_$");

  /** The characters that a bare name may have between its ends. There are no brackets or quotes. */
  private static final AsciiSet INSIDE = new AsciiSet("0-9A-Za-z_$ .,:/@+-");

  /**
   * The capitals that occur in {@link #LINK_TYPE}, for a quick test before {@link #LINKED} is
   * tried.
   */
  private static final AsciiSet IN_LINK_TYPE = new AsciiSet("ADEFS");

  private Spellings() {}

  /**
   * What all spellings of a number or of a Maven artifact have in common. That is {@code 917} for
   * {@code 0917}, and {@code g:a} for {@code g:a:jar:1:compile}. It is null for any other name.
   */
  static @Nullable String core(String name) {
    if (name.startsWith("0") && Fields.DIGITS.hasAll(name)) {
      // A spreadsheet drops leading zeros from one column, and not from another.
      int start = 0;
      while (start < name.length() - 1 && name.charAt(start) == '0') {
        start++;
      }
      return name.substring(start);
    }
    Matcher artifact = name.indexOf(':') > 0 ? COORDINATES.matcher(name) : null;
    return artifact != null && artifact.matches()
        ? artifact.group(1) + Strings.nullToEmpty(artifact.group(2))
        : null;
  }

  /** The task that a cell of a schedule names, or null if the name is no such cell. */
  static @Nullable String withoutLinkType(String name) {
    // The pattern is slow, so it is tried only on a name that has a sign or two of the capitals.
    boolean mayMatch = false;
    for (int i = 1; i < name.length() - 1; i++) {
      char c = name.charAt(i);
      mayMatch |=
          c == '+' || c == '-' || (IN_LINK_TYPE.has(c) && IN_LINK_TYPE.has(name.charAt(i + 1)));
    }
    Matcher linked = mayMatch ? LINKED.matcher(name) : null;
    return linked != null && linked.matches() ? linked.group(1) : null;
  }

  /**
   * The name without differences that cannot be seen: outer blanks, invisible characters, and the
   * choice among equivalent forms of Unicode.
   */
  static String visible(String name) {
    return TerminalText.isPrintableAscii(name)
        ? name.strip()
        : INVISIBLE.removeFrom(Normalizer.normalize(name, Normalizer.Form.NFKC)).strip();
  }

  /**
   * The {@linkplain #visible visible} form of a name in lower case, with slashes for backslashes,
   * and without the punctuation around it. So {@code "Web",} becomes {@code web}.
   */
  private static String bare(String name) {
    if (isBare(name)) {
      return Ascii.toLowerCase(name);
    }
    String bare = visible(name).replace('\\', '/');
    // As in ['a', there can be a mark, a bracket and quotes.
    for (int layer = 0; layer < 3; layer++) {
      bare = unbracketed(STRAY.matcher(bare).replaceAll("").strip());
    }
    return bare.isEmpty() ? name : bare.toLowerCase(Locale.ROOT);
  }

  /**
   * Whether a name has no punctuation around it to take off. Most names have none, and this test
   * spares them the slow patterns.
   */
  private static boolean isBare(String name) {
    return !name.isEmpty()
        && WORD.has(name.charAt(0))
        && WORD.has(name.charAt(name.length() - 1))
        && INSIDE.hasAll(name);
  }

  /**
   * The form in which two names are compared. It is the {@linkplain #bare bare} form, with an
   * underscore for each run of blanks and with {@code 2} for {@code 2.0}.
   */
  static String tidy(String name) {
    String bare = bare(name);
    return bare.endsWith("0") && WHOLE.matcher(bare).matches()
        ? bare.substring(0, bare.indexOf('.'))
        : CharMatcher.whitespace().collapseFrom(bare, '_');
  }

  /**
   * The name without the brackets or quotes around it, or without a bracket at one end that has no
   * partner. So {@code [a]}, {@code [a} and {@code a]} all become {@code a}, but {@code f()} and
   * {@code a'} stay as they are.
   */
  static String unbracketed(String name) {
    int last = name.length() - 1;
    int opening = last < 1 ? -1 : OPENING.indexOf(name.charAt(0));
    int closing = last < 1 ? -1 : CLOSING.indexOf(name.charAt(last));
    if (opening >= 0 && (opening == closing || name.indexOf(CLOSING.charAt(opening), 1) < 0)) {
      return name.substring(1, opening == closing ? last : last + 1).strip();
    }
    boolean unopened =
        closing >= 0
            && name.charAt(last) != '\''
            && name.lastIndexOf(OPENING.charAt(closing), last - 1) < 0;
    return unopened ? name.substring(0, last).strip() : name;
  }

  /**
   * The parts of a name that may be the real name. Each is what is left after taking off a path, a
   * tag or a log's prefix at the start, or a note or a version at the end. So {@code ./lib/b},
   * {@code ERROR b} and {@code b (1.2)} all have the piece {@code b}.
   */
  static List<String> pieces(String name) {
    List<String> pieces = new ArrayList<>();
    if (PlainNames.has(name) && !name.contains("/")) {
      return pieces;
    }
    for (Pattern pattern : isBare(name) ? List.<Pattern>of() : ANNOTATED) {
      Matcher annotated = pattern.matcher(name);
      if (annotated.matches()) {
        pieces.add(annotated.group(1));
      }
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      // One plain word more is the common way to name something else, as in "New York".
      if ("/\\:)]([{<`'".indexOf(c) >= 0
          || (c == ' ' && !ONE_WORD.matcher(name).region(0, i).matches())) {
        pieces.add(name.substring(i + 1).strip());
      }
      if ("([{:@#".indexOf(c) >= 0) {
        pieces.add(name.substring(0, i).strip());
      }
    }
    if (name.indexOf('\'') >= 0) {
      // The quote that opens here may close at the other end of a chain, where it looks like a
      // prime.
      pieces.add(name.substring(name.indexOf('\'') + 1) + "'");
    }
    return pieces;
  }
}

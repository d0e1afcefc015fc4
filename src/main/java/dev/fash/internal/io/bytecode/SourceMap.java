package dev.fash.internal.io.bytecode;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Kotlin's table of inlined code, in the attribute SourceDebugExtension (JSR 45). The compiler
 * gives such code lines beyond the end of the file. The stratum "Kotlin" says which class and line
 * each came from, and the stratum "KotlinDebug" which line called it.
 */
final class SourceMap {
  /** A line of the source of a class. */
  record Origin(String className, String file, int line) {}

  /**
   * The lines of bytecode from some first one up to {@code end}, {@code step} for each of the
   * source.
   */
  private record Range(Origin first, long end, int step) {}

  private static final Pattern FILE = Pattern.compile("\\+ (\\d{1,9}) (.*)");

  /** The source line, its file, a count of lines, the line of bytecode, and the step. */
  private static final Pattern LINES =
      Pattern.compile("(\\d{1,9})(?:#(\\d{1,9}))?(?:,(\\d{1,9}))?:(\\d{1,9})(?:,(\\d{1,9}))?");

  /** The classes that code came from. The first is the one in whose source this class stands. */
  final List<String> classes = new ArrayList<>();

  private final NavigableMap<Integer, Range> origins = new TreeMap<>();
  private final NavigableMap<Integer, Range> callers = new TreeMap<>();

  /** Null for a table of another language, or without Kotlin's stratum. */
  static @Nullable SourceMap parse(String text) {
    SourceMap map = new SourceMap();
    List<String> lines = text.lines().toList();
    map.readStratum(lines, "Kotlin", map.origins, map.classes);
    map.readStratum(lines, "KotlinDebug", map.callers, new ArrayList<>());
    return map.classes.isEmpty() ? null : map;
  }

  private void readStratum(
      List<String> lines, String name, Map<Integer, Range> ranges, List<String> named) {
    Map<String, Origin> files = new HashMap<>();
    String id = "0";
    for (int i = lines.indexOf("*S " + name) + 1;
        i > 0 && i < lines.size() && !lines.get(i).startsWith("*S");
        i++) {
      Matcher file = FILE.matcher(lines.get(i));
      Matcher range = LINES.matcher(lines.get(i));
      if (file.matches() && i + 1 < lines.size()) {
        // Where other languages give the file's path, Kotlin gives its class.
        named.add(lines.get(++i));
        files.put(file.group(1), new Origin(lines.get(i), file.group(2), 0));
      } else if (range.matches()) {
        id = requireNonNullElse(range.group(2), id);
        Origin in = files.get(id);
        int start = number(range, 4);
        int step = Math.max(1, number(range, 5));
        if (in != null) {
          Origin first = new Origin(in.className(), in.file(), number(range, 1));
          ranges.put(start, new Range(first, start + (long) number(range, 3) * step, step));
        }
      }
    }
  }

  private static int number(Matcher range, int group) {
    return Integer.parseInt(requireNonNullElse(range.group(group), "1"));
  }

  /** Where the code of a line of bytecode was written. */
  @Nullable Origin originOf(int line) {
    return find(origins, line);
  }

  /** The call that brought it here, if it was inlined. */
  @Nullable Origin callerOf(int line) {
    return find(callers, line);
  }

  private static @Nullable Origin find(NavigableMap<Integer, Range> ranges, int line) {
    Map.Entry<Integer, Range> entry = ranges.floorEntry(line);
    if (entry == null || line >= entry.getValue().end()) {
      return null;
    }
    Origin first = entry.getValue().first();
    return new Origin(
        first.className(),
        first.file(),
        first.line() + (line - entry.getKey()) / entry.getValue().step());
  }
}

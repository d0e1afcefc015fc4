package dev.fash.cli.arguments;

import com.google.common.base.Ascii;
import com.google.common.primitives.Longs;
import dev.fash.cli.failure.UsageException;
import dev.fash.cli.subject.AttributePattern;
import dev.fash.cli.subject.EdgePattern;
import dev.fash.cli.subject.EdgeSelector;
import dev.fash.internal.io.rows.RowSplitter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of the flags, converted. A bad one is refused with what was expected instead. */
public final class Values {
  /** By the long name of each flag that was given. */
  final Map<String, List<String>> given;

  final List<String> files;

  Values(Map<String, List<String>> given, List<String> files) {
    this.given = given;
    this.files = files;
  }

  public boolean has(String flag) {
    return given.containsKey(flag);
  }

  Optional<String> text(String flag) {
    return has(flag) ? Optional.of(first(flag)) : Optional.empty();
  }

  /** The value of a flag that was given. */
  String first(String flag) {
    return texts(flag).get(0);
  }

  List<String> inputs() {
    List<String> names = files;
    if (names.isEmpty()) {
      throw new UsageException("name a graph FILE, or - for standard input");
    } else if (Collections.frequency(names, "-") > 1) {
      throw new UsageException("standard input can be read only once, but - is given twice");
    }
    return names;
  }

  /** Whether a flag or its opposite was given. Both together are refused. */
  boolean hasEither(String yes, String no) {
    if (has(yes) && has(no)) {
      throw new UsageException(yes + " contradicts " + no);
    }
    return has(yes) || has(no);
  }

  /** Two or three columns. A name with a comma in it stands in double quotes. */
  List<String> columns(String flag) {
    if (!has(flag)) {
      return List.of();
    }
    String text = first(flag);
    List<String> columns = RowSplitter.sample(text, ',', RowSplitter.Kind.COLUMNS);
    boolean valid =
        columns.size() >= 2
            && columns.size() <= 3
            && Set.copyOf(columns).size() == columns.size()
            && columns.stream().noneMatch(column -> column.strip().matches("0*"));
    if (!valid) {
      throw refusal(
          flag, "SOURCE,TARGET or SOURCE,TARGET,WEIGHT: different names, or numbers from 1", text);
    }
    return columns;
  }

  static Path path(String what, String name) {
    if (name.isEmpty()) {
      throw new UsageException("the file name for " + what + " is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException("the file name '" + name + "' cannot be used: " + e.getReason());
    }
  }

  List<String> texts(String flag) {
    return given.getOrDefault(flag, List.of());
  }

  /** The patterns of a flag and of its twin that ends in "-where". */
  List<EdgeSelector> selectors(String flag) {
    List<EdgeSelector> selectors = new ArrayList<>();
    for (String text : texts(flag)) {
      selectors.add(EdgePattern.parse(flag, text));
    }
    String where = flag + "-where";
    for (String text : texts(where)) {
      selectors.add(AttributePattern.parse(where, text));
    }
    return selectors;
  }

  <T extends Enum<T>> Optional<T> choice(String flag, T[] choices) {
    if (!has(flag)) {
      return Optional.empty();
    }
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      names.add(Ascii.toLowerCase(choice.name()));
    }
    int index = names.indexOf(Ascii.toLowerCase(first(flag)));
    if (index < 0) {
      throw refusal(flag, "one of " + String.join(", ", names), first(flag));
    }
    return Optional.of(choices[index]);
  }

  long number(String flag) {
    return whole(flag, Long.MIN_VALUE, Long.MAX_VALUE, "a whole number");
  }

  int positive(String flag) {
    return (int) whole(flag, 1, Integer.MAX_VALUE, "a whole number from 1 to " + Integer.MAX_VALUE);
  }

  private long whole(String flag, long least, long most, String expected) {
    Long number = Longs.tryParse(first(flag));
    if (number == null || number < least || number > most) {
      throw refusal(flag, expected, first(flag));
    }
    return number;
  }

  public Duration time(String flag) {
    String text = first(flag);
    Matcher time =
        Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|m|min|h|)").matcher(Ascii.toLowerCase(text));
    if (!time.matches() || new BigDecimal(time.group(1)).signum() == 0) {
      throw refusal(flag, "a positive time such as 500ms, 10s, 2m or 1h", text);
    }
    Duration unit =
        switch (time.group(2)) {
          case "ms" -> Duration.ofMillis(1);
          case "m", "min" -> Duration.ofMinutes(1);
          case "h" -> Duration.ofHours(1);
          default -> Duration.ofSeconds(1);
        };
    return Duration.ofNanos(
        new BigDecimal(time.group(1))
            .multiply(BigDecimal.valueOf(unit.toNanos()))
            .setScale(0, RoundingMode.CEILING)
            .min(BigDecimal.valueOf(Long.MAX_VALUE))
            .longValueExact());
  }

  private static UsageException refusal(String flag, String expected, String text) {
    return new UsageException(flag + " takes " + expected + ", not '" + text + "'");
  }
}

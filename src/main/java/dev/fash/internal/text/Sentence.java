package dev.fash.internal.text;

import com.google.common.base.Strings;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Words of ours with the user's names in them. The two stay apart until the sentence is shown, so
 * that each form of a report can escape and mark the names in its own way.
 *
 * @param template has a {@code %s} for each name
 */
public record Sentence(String template, List<String> names) {
  public static Sentence of(String template, String... names) {
    return new Sentence(template, List.of(names));
  }

  /** The function is applied to each name. */
  public String show(UnaryOperator<String> quote) {
    return Strings.lenientFormat(template, names.stream().map(quote).toArray());
  }
}

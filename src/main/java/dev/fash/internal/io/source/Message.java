package dev.fash.internal.io.source;

import com.google.common.base.Strings;
import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.function.Function;

/**
 * Words that are not yet put together, so that each front end can name its own options in them.
 *
 * @param template has {@code %s} for each argument
 * @param arguments a {@link Remedy} or another message is worded in turn, and anything else is
 *     shown as it is
 */
public record Message(String template, List<Object> arguments) {
  public static final Message NONE = of("");

  /** Error Prone holds the template to a constant, so no text from a file can become one. */
  @FormatMethod
  public static Message of(String template, Object... arguments) {
    return new Message(template, List.of(arguments));
  }

  String toText(Function<Remedy, String> spelling) {
    Object[] words = arguments.toArray();
    for (int i = 0; i < words.length; i++) {
      if (words[i] instanceof Remedy remedy) {
        words[i] = spelling.apply(remedy);
      } else if (words[i] instanceof Message inner) {
        words[i] = inner.toText(spelling);
      }
    }
    return Strings.lenientFormat(template, words);
  }
}

package dev.fash.internal.io.classes.project;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Tells from the whole words of a name or a path what it holds. A name says tests if one of its
 * words is {@code test}, {@code tests} or {@code it}. So {@code debugUnitTest} and {@code
 * it-classes} are tests, but {@code latest} and {@code integrationtest} are not.
 */
final class Words {
  /** Maven and sbt call their integration tests "it". */
  private static final Set<String> TESTS = Set.of("test", "tests", "it");

  private static final Set<String> SAMPLES =
      Set.of(
          "sample",
          "samples",
          "example",
          "examples",
          "demo",
          "demos",
          "template",
          "templates",
          "skeleton",
          "fixtures",
          "testdata",
          "snippets",
          "doc",
          "docs");

  private Words() {}

  /** This is asked for every source file, so it uses no regular expression. */
  private static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean isLetter = at < name.length() && Character.isLetter(name.charAt(at));
      if (!isLetter || beginsWord(name, at)) {
        words.add(Ascii.toLowerCase(name.substring(start, at)));
        start = isLetter ? at : at + 1;
      }
    }
    return words;
  }

  /** A capital begins a word, unless it goes on with an abbreviation as in {@code UITest}. */
  private static boolean beginsWord(String name, int at) {
    return at > 0
        && Ascii.isUpperCase(name.charAt(at))
        && (Ascii.isLowerCase(name.charAt(at - 1))
            || (at + 1 < name.length() && Ascii.isLowerCase(name.charAt(at + 1))));
  }

  static boolean sayTests(String name) {
    return !Collections.disjoint(TESTS, of(name));
  }

  static boolean sayMain(String name) {
    return of(name).contains("main");
  }

  static boolean saySamples(String name) {
    return !Collections.disjoint(SAMPLES, of(name.replace("testData", "testdata")));
  }
}

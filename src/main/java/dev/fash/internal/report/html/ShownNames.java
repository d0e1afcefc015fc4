package dev.fash.internal.report.html;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.fash.internal.report.content.ReportLimits;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The vertices of one section of the page, with the name that is shown for each and its row in the
 * section's {@link Matrix}. A prefix that all names share, such as {@code com.example.shop.}, is
 * left out of the shown names.
 */
final class ShownNames {
  record Name(int place, String shown, String full) {}

  /** In the order of the page. */
  final int[] vertices;

  /** So many vertices share a place. */
  final int block;

  final String prefix;

  private final IntFunction<String> nameOf;
  private final Map<Integer, Integer> ranks = new HashMap<>();

  ShownNames(int[] vertices, int block, IntFunction<String> nameOf) {
    this.vertices = vertices;
    this.block = block;
    this.nameOf = nameOf;
    for (int v : vertices) {
      ranks.put(v, ranks.size());
    }
    prefix = Phrases.commonStart(Lists.transform(Ints.asList(vertices), nameOf::apply));
  }

  int placeOf(int vertex) {
    return requireNonNull(ranks.get(vertex)) / block;
  }

  Name of(int vertex) {
    String name = nameOf.apply(vertex);
    return new Name(
        placeOf(vertex), bounded(Phrases.quotedIfBlank(shortened(name))), bounded(name));
  }

  String shortened(String name) {
    return name.isBlank() ? name : name.substring(prefix.length());
  }

  /** A block goes by its first vertex. */
  List<Name> places() {
    List<Name> places = new ArrayList<>();
    for (int first = 0; first < vertices.length; first += block) {
      Name name = of(vertices[first]);
      int others = Math.min(block, vertices.length - first) - 1;
      places.add(
          others == 0
              ? name
              : new Name(
                  name.place(),
                  name.shown() + " +" + others,
                  name.full() + " and " + others + " more"));
    }
    return places;
  }

  static String bounded(String text) {
    return Phrases.withoutMiddle(text, ReportLimits.PAGE.nameLength());
  }
}

package dev.fash.internal.io.json;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.doubts.Account;
import dev.fash.internal.io.doubts.Reason;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;

/**
 * Notes ends of edges that are probably not meant as vertices: an empty name, or a list. It is told
 * only of ends that the file has not declared as vertices, since a declaration vouches for any
 * name.
 *
 * <p>An end that is a list is read as one name, because networkx writes a tuple that way. But
 * {@code npm query} and others write a vertex with its neighbours as {@code {"name": "a", "from":
 * [], "to": ["b"]}}, which looks like an edge too. So a doubt is noted if such a list is empty, or
 * names one of the entries.
 */
final class UndeclaredEnds {
  /** The keys under which an entry may have a name of its own. */
  private static final List<String> OWN_NAMES = List.of("id", "key", "name", "location");

  private final Account account;
  private final Set<String> listed = new HashSet<>();
  private boolean anyEmptyList;
  private int firstListLine;

  UndeclaredEnds(Account account) {
    this.account = account;
  }

  /** Hears of an end, with the name that it was read as. */
  void add(JsonValue end, String name) {
    if (end.isList()) {
      firstListLine = firstListLine == 0 ? end.line() : firstListLine;
      anyEmptyList |= end.children().isEmpty();
      for (JsonValue item : end.children()) {
        Attribute text = item.scalar();
        if (text != null && text.getType() == AttributeType.STRING) {
          listed.add(text.getValue());
        }
      }
    } else if (name.isBlank()) {
      account.note(Reason.EMPTY_END, end.line(), quote(name));
    }
  }

  /** Judges the lists, given all entries that were read as edges. */
  void finish(List<JsonValue> entries) {
    if (anyEmptyList || (!listed.isEmpty() && entries.stream().anyMatch(this::isListed))) {
      account.note(Reason.LIST_AS_END, firstListLine, "");
    }
  }

  private boolean isListed(JsonValue entry) {
    return OWN_NAMES.stream()
        .map(key -> entry.get(key).scalar())
        .anyMatch(name -> name != null && listed.contains(name.getValue()));
  }
}

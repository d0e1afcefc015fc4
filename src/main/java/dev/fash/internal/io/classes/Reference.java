package dev.fash.internal.io.classes;

import com.google.common.collect.ForwardingMap;
import dev.fash.internal.io.bytecode.Use;
import dev.fash.internal.io.model.Attributes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.nio.Attribute;

/**
 * One place to edit: a line or a declaration that uses another top-level class, in one way or
 * several. As a map it is the attributes of its edge. Few are ever shown, so they are worded only
 * then.
 */
public final class Reference extends ForwardingMap<String, Attribute> {

  /** The number of the vertex that is used. */
  final int target;

  final boolean hasLine;

  /** The most telling comes first. */
  private final List<Use> uses;

  /** The source file, or the empty string if it was not found. */
  private final String path;

  Reference(int target, List<Use> uses, String path) {
    this.target = target;
    this.uses = uses;
    this.path = path;
    hasLine = uses.get(0).site.line() > 0;
  }

  /** The attributes of an edge, once for each of its uses if it is a reference. */
  public static List<Map<String, Attribute>> eachUse(Map<String, Attribute> edge) {
    return edge instanceof Reference reference
        ? reference.uses.stream().map(reference::attributesOf).toList()
        : List.of(edge);
  }

  /** As in {@code B.java:7: B.c() calls E.f()}. */
  public String describe() {
    Use use = uses.get(0);
    return at(path.isEmpty() ? use.site.file() : path)
        + ": "
        + use.site.showMember()
        + " "
        + use.show();
  }

  private String at(String file) {
    return hasLine ? file + ":" + uses.get(0).site.line() : file;
  }

  private Map<String, Attribute> attributesOf(Use use) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    attributes.put("location", Attributes.text(at(use.site.file())));
    attributes.put("member", Attributes.text(use.site.showMember()));
    attributes.put("use", Attributes.text(use.show()));
    if (!path.isEmpty()) {
      attributes.put("path", Attributes.text(path));
    }
    return attributes;
  }

  @Override
  protected Map<String, Attribute> delegate() {
    Map<String, Attribute> attributes = attributesOf(uses.get(0));
    String others =
        uses.size() == 1
            ? ""
            : uses.stream().map(Use::show).distinct().skip(1).collect(Collectors.joining("; "));
    if (!others.isEmpty()) {
      attributes.put("otherUses", Attributes.text(others));
    }
    return Collections.unmodifiableMap(attributes);
  }

  @Override
  public boolean isEmpty() {
    return false;
  }
}

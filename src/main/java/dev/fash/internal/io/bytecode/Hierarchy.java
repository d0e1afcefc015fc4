package dev.fash.internal.io.bytecode;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.graph.Traverser;
import dev.fash.internal.io.source.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The classes of the input with their superclasses and subclasses, by internal name. */
final class Hierarchy {
  private final Map<String, Outline> classes;
  private final ListMultimap<String, Outline> children = ArrayListMultimap.create();

  /** For the classes that were asked about, their fields and methods by name. */
  private final Map<String, ListMultimap<String, Outline.Declared>> members = new HashMap<>();

  Hierarchy(Map<String, Outline> classes) {
    this.classes = classes;
    for (Outline type : classes.values()) {
      if (type.parent != null) {
        children.put(type.parent, type);
      }
    }
  }

  /** Null for a class outside the input. */
  @Nullable Outline get(String name) {
    return classes.get(name);
  }

  /** A class and its superclasses in the input. The limit ends the walk on forged cycles. */
  List<Outline> lineageOf(String name) {
    List<Outline> lineage = new ArrayList<>();
    for (Outline type = classes.get(name);
        type != null && lineage.size() < Limits.NESTING;
        type = type.parent == null ? null : classes.get(type.parent)) {
      lineage.add(type);
    }
    return lineage;
  }

  /** The subclasses of a class, at any depth. */
  Iterable<Outline> descendantsOf(Outline type) {
    return Iterables.skip(
        Traverser.<Outline>forGraph(each -> children.get(each.name)).breadthFirst(type), 1);
  }

  boolean isSubclass(String name, String ancestor) {
    return lineageOf(name).stream().anyMatch(type -> type.name.equals(ancestor));
  }

  /** The fields and methods that a class itself declares under one name. */
  List<Outline.Declared> named(Outline type, String name) {
    return members
        .computeIfAbsent(
            type.name, absent -> Multimaps.index(type.declared, each -> each.member().name()))
        .get(name);
  }

  /** The methods of a class that {@linkplain Member#resembles resemble} one, as in its source. */
  List<Outline.Declared> resembling(Outline type, Member method) {
    return named(type, method.name()).stream()
        .filter(each -> each.member().resembles(method) && !each.is(Opcodes.ACC_SYNTHETIC))
        .toList();
  }
}

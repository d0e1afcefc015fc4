package dev.fash.internal.io.classes;

import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.io.bytecode.AccessRules;
import dev.fash.internal.io.bytecode.Outline;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts together the top-level classes that can only be moved together. */
final class Units {
  private final Map<String, Codebase.Known> classes;

  /** Of all classes, and of their source files, which tie what they hold. */
  private final Map<String, Integer> numbers = new HashMap<>();

  private final IntList tails = new IntList();
  private final IntList heads = new IntList();

  private Units(Map<String, Codebase.Known> classes) {
    this.classes = new LinkedHashMap<>(classes);
  }

  /** By the dotted name of each top-level class. */
  static Map<String, ClassFacts> of(Map<String, Codebase.Known> classes) {
    return new Units(classes).facts();
  }

  private Map<String, ClassFacts> facts() {
    AccessRules rules = new AccessRules(this::outlineOf);
    Map<String, Codebase.Known> topLevels = new LinkedHashMap<>();
    classes.forEach(
        (name, known) -> {
          Checkpoint.INTERRUPT.pass();
          String top = Codebase.topLevelOf(name, classes);
          topLevels.putIfAbsent(top, classes.getOrDefault(top, known));
          tie(name, top);
          if (name.equals(top)) {
            // No class has a dot in its internal name, so a file is never taken for one.
            tie(name, name.substring(0, name.lastIndexOf('/') + 1) + "." + known.outline().file());
          }
          rules.tiesOf(known.outline(), known.uses()).forEach(other -> tie(name, other));
        });

    Partition units = Partition.of(new Digraph(numbers.size(), tails.toArray(), heads.toArray()));
    int[] sizes = new int[units.count];
    topLevels.keySet().forEach(top -> sizes[units.componentOf[numberOf(top)]]++);
    Map<String, ClassFacts> facts = new HashMap<>();
    topLevels.forEach(
        (top, known) -> {
          int unit = units.componentOf[numberOf(top)];
          facts.put(
              top.replace('/', '.'),
              new ClassFacts(unit, sizes[unit], known.outline().isPublic(), known.root().place()));
        });
    return facts;
  }

  private @Nullable Outline outlineOf(String name) {
    Codebase.Known known = classes.get(name);
    return known == null ? null : known.outline();
  }

  /** With arcs both ways, the strong components are the units. */
  private void tie(String one, String other) {
    tails.add(numberOf(one));
    heads.add(numberOf(other));
    tails.add(numberOf(other));
    heads.add(numberOf(one));
  }

  private int numberOf(String name) {
    return numbers.computeIfAbsent(name, absent -> numbers.size());
  }
}

package dev.fash.internal.io.classes;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Comparators;
import dev.fash.internal.io.bytecode.Outline;
import dev.fash.internal.io.bytecode.ScannedClass;
import dev.fash.internal.io.bytecode.TypeTable;
import dev.fash.internal.io.bytecode.Use;
import dev.fash.internal.io.classes.project.Origin;
import dev.fash.internal.io.classes.project.Root;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The classes of all inputs by internal name, as threads scan them. */
final class Codebase {
  /**
   * A class, with the uses of all its copies and versions.
   *
   * @param root the first that has it
   * @param path that of its class file in that root
   */
  record Known(Root root, String path, Outline outline, Collection<Use> uses) {}

  /** Sorted, so that the order of the threads has no effect. */
  final SortedMap<String, Known> classes = new TreeMap<>();

  /** In the order of the threads, which must have no effect on what is made of it. */
  final List<Origin> origins = new ArrayList<>();

  final TypeTable types;

  private final boolean withJdk;
  private final Map<String, Root> packages = new HashMap<>();

  /** What there is to tell of each input, by statement, with its examples. */
  private final Map<Diagnostics, Map<String, SortedSet<String>>> notices = new LinkedHashMap<>();

  /**
   * Half of all uses are of {@code java.*}. Unless those classes are in the input, none is kept.
   */
  Codebase(boolean withJdk) {
    this.withJdk = withJdk;
    types = new TypeTable(this::mayHave);
  }

  private boolean mayHave(String name) {
    return withJdk || !name.startsWith("java/");
  }

  boolean lacksUses() {
    return classes.keySet().stream().anyMatch(name -> !mayHave(name));
  }

  synchronized void add(ScannedClass scanned, Root root, String path, Diagnostics diagnostics) {
    String name = scanned.name();
    if (scanned.unknownVersion() > 0) {
      note(
          diagnostics,
          "a class file is newer than ASM knows, and was read as far as its structure is known",
          name.replace('/', '.') + " has version " + scanned.unknownVersion());
    }
    if (scanned.outline().outer() == null) {
      origins.add(new Origin(name, scanned.outline().file(), root));
    }
    Known known = classes.get(name);
    classes.put(
        name,
        known == null
            ? new Known(root, path, scanned.outline(), scanned.uses())
            : merged(known, scanned, root.equals(known.root()) ? path : known.path()));
    String folder = name.substring(0, Math.max(0, name.lastIndexOf('/')));
    Root first = requireNonNullElse(packages.putIfAbsent(folder, root), root);
    if (known != null && !known.root().place().equals(root.place())) {
      note(
          diagnostics,
          "a class is in two places, and the references of both count, so a stale copy can make a false cycle",
          where(name, known.root(), root));
    } else if (known == null
        && !first.sources().isOfSameModule(root.sources())
        && !first.place().equals(root.place())) {
      note(
          diagnostics,
          "a package is in two places, and counts as one",
          where(folder.isEmpty() ? "(default)" : folder, first, root));
    }
  }

  private static Known merged(Known known, ScannedClass copy, String path) {
    known.outline().add(copy.outline());
    return new Known(
        known.root(),
        Comparators.min(known.path(), path),
        known.outline(),
        Outline.union(known.uses(), copy.uses()));
  }

  private static String where(String name, Root first, Root second) {
    boolean namesakes = first.module().equals(second.module());
    return name.replace('/', '.')
        + " in "
        + (namesakes
            ? first.place() + " and " + second.place()
            : first.module() + " and " + second.module());
  }

  private void note(Diagnostics diagnostics, String statement, String example) {
    notices
        .computeIfAbsent(diagnostics, input -> new TreeMap<>())
        .computeIfAbsent(statement, key -> new TreeSet<>())
        .add(example);
  }

  void report() {
    notices.forEach(
        (diagnostics, all) ->
            all.forEach(
                (statement, examples) ->
                    examples.forEach(example -> diagnostics.notice(0, statement, example))));
  }

  /** The count of steps ends the walk even if forged classes enclose each other. */
  static String topLevelOf(String name, Map<String, Known> classes) {
    String top = name;
    for (int steps = 0; steps < Limits.NESTING; steps++) {
      Known entry = classes.get(top);
      String outer = entry == null ? null : entry.outline().outer();
      if (outer == null) {
        break;
      }
      top = outer;
    }
    return top;
  }
}

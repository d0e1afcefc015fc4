package dev.fash.internal.io.classes;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import dev.fash.internal.adapter.ClassFacts;
import dev.fash.internal.adapter.Tie;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.io.bytecode.AccessRules;
import dev.fash.internal.io.classes.files.Container;
import dev.fash.internal.io.classes.project.Root;
import dev.fash.internal.text.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Works out the {@link ClassFacts} of each top-level class. A nested class moves with the class
 * around it, so its ties count as those of that class.
 */
final class FactFinder {
  private final Map<String, Codebase.Known> classes;

  /** By the internal name of a top-level class. The ties have dotted names. */
  private final SetMultimap<String, Tie> ties = LinkedHashMultimap.create();

  /**
   * The internal names of the top-level classes that have a native method, either in themselves or
   * in a nested class.
   */
  private final Set<String> boundToNativeCode = new HashSet<>();

  private FactFinder(Map<String, Codebase.Known> classes) {
    this.classes = new LinkedHashMap<>(classes);
  }

  /** By the dotted name of each top-level class. */
  static Map<String, ClassFacts> factsOf(Map<String, Codebase.Known> classes) {
    return new FactFinder(classes).facts();
  }

  private Map<String, ClassFacts> facts() {
    AccessRules rules = new AccessRules(Maps.transformValues(classes, Codebase.Known::outline));
    Map<String, Codebase.Known> topLevels = new LinkedHashMap<>();
    Map<String, String> firstInFile = new HashMap<>();
    classes.forEach(
        (name, known) -> {
          Checkpoint.INTERRUPT.pass();
          String top = Codebase.topLevelOf(name, classes);
          topLevels.putIfAbsent(top, classes.getOrDefault(top, known));
          String file = known.outline().file();
          String first =
              name.equals(top)
                  ? firstInFile.putIfAbsent(Container.folderOf(name) + file, top)
                  : null;
          if (first != null) {
            Sentence reason =
                Sentence.of(
                    "%s and %s are both in %s",
                    Container.fileName(first), Container.fileName(top), file);
            add(top, new Tie(first, Tie.Kind.INSEPARABLE, reason));
          }
          if (known.outline().hasNativeMethod()) {
            boundToNativeCode.add(top);
          }
          rules.tiesOf(known.outline(), known.uses()).forEach(tie -> add(top, tie));
        });

    // The hash code of a root would go over the names of all its files.
    IdentityHashMap<Root, Packaging> packagings = new IdentityHashMap<>();
    Map<String, ClassFacts> facts = new HashMap<>();
    topLevels.forEach(
        (top, known) -> {
          Packaging packaging = packagings.computeIfAbsent(known.root(), Packaging::new);
          facts.put(
              dotted(top),
              new ClassFacts(
                  known.outline().isPublic(),
                  packaging.moduleOf(known.path()),
                  known.outline().supertypes().stream().map(FactFinder::dotted).toList(),
                  List.copyOf(ties.get(top)),
                  warningsAbout(top, known, packaging)));
        });
    return facts;
  }

  private List<Sentence> warningsAbout(String top, Codebase.Known known, Packaging packaging) {
    List<Sentence> warnings = new ArrayList<>(packaging.warningsAbout(top, known.path()));
    // JNI finds a function by the class's full name, so the move compiles but fails at run time.
    if (boundToNativeCode.contains(top)) {
      warnings.add(
          Sentence.of(
              "%s has native methods; if JNI binds them, the native code has to change too",
              Container.fileName(top)));
    }
    return warnings;
  }

  private void add(String top, Tie tie) {
    String other = Codebase.topLevelOf(tie.other(), classes);
    if (!other.equals(top)) {
      ties.put(top, new Tie(dotted(other), tie.kind(), tie.reason()));
      ties.put(other, new Tie(dotted(top), tie.kind(), tie.reason()));
    }
  }

  private static String dotted(String name) {
    return name.replace('/', '.');
  }
}
